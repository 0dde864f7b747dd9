// A case is a source in which «wrong¦right» marks the one mistake and its repair.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageOf } from '../../../src/offline/release.js';
import { identifySource } from '../../../src/offline/workspace/identify.js';
import { tempFolder } from '../../support/product.js';
import { check, errorsOf, findingsOf } from '../harness.js';

const workspace = tempFolder({
  'ztab.tabl.ddic': `define table ztab { key client : abap.clnt; key id : abap.int4; key pos : abap.numc(4);
    name : abap.char(10); code : abap.numc(6); day : abap.dats; rate : abap.fltp; size : abap.dec(9,2); uuid : abap.raw(16);
    note : abap.string(0); stamp : abap.dec(21,7); now : abap.utclong; cur : abap.cuky; unit : abap.unit(3);
    @Semantics.amount.currencyCode : 'ztab.cur' price : abap.curr(15,2);
    @Semantics.quantity.unitOfMeasure : 'ztab.unit' mass : abap.quan(13,3); }`,
  'zroot.ddls.asddls': 'define root view entity zroot as select from ztab { key id, key pos, name }',
  'zplain.ddls.asddls': 'define view entity zplain as select from ztab { key id }',
  'zopen.ddls.asddls': '@Metadata.allowExtensions: true define view entity zopen as select from ztab { key id }',
  'zsums.ddls.asddls': 'define view entity zsums as select from ztab { key id, count(*) as n } group by id',
  'zwith.ddls.asddls': 'define view entity zwith with parameters p : abap.int4 as select from ztab { key id }',
  'zquery.ddls.asddls': 'define root view entity zquery as projection on zroot { key id, key pos, name }',
  'zinput.ddls.asddls': 'define abstract entity zinput { id : abap.int4; }',
  'zkind.drty.acds': 'define type zkind : abap.int4 enum { none = initial; some = 1; }',
  'zodd.drty.acds': 'define type zodd : abap.int4 enum { some = 1; }',
  'zwide.drty.acds': 'define type zwide : abap.int1 enum { none = initial; some = 300; }',
  'zsort.drty.acds': 'define type zsort : zkind;',
  'zadd.dsfd.acds': `define scalar function zadd
    with parameters a : abap.int4, b : type of a with reference type [ #NONE, #CUKY ] returns abap.int4`,
  'ztree.ddls.asddls': `define view entity ztree as select from ztab association to ztree as _Up on $projection.id = _Up.id
    association to ztree as _Above on $projection.id > _Above.id { key id, name, day, note, _Up, _Above }`,
  'zcube.ddls.asddls': `@Analytics.dataCategory: #CUBE define view entity zcube as select from ztab
    association to zplain as _A on $projection.id = _A.id { key id, name, size, _A }`,
  'zlinked.ddls.asddls': `define root view entity zlinked as select from ztab
    association to ztree as _Tree on $projection.id = _Tree.id { key id, _Tree }`,
  'zreader.ddls.asddls': 'define view entity zreader as select from zx { key id }',
  'zjoiner.ddls.asddls': `define view entity zjoiner as select from ztab
    association to zreader as _A on _A.id = ztab.id { key id, _A.id as other }`,
  'zname.drty.acds': 'define type zname : abap.char(10);',
});

const body = (text) => `define view entity zx as select from ztab ${text}`;
const element = (text) => body(`{ key id, cur, unit, ${text} as x }`);
const where = (text) => body(`{ key id } where ${text}`);
const classic = (text) => `@AbapCatalog.sqlViewName: 'ZXS' define view zx as select from ztab ${text}`;
const projection = (text, contract = '') => `define root view entity zx ${contract} as projection on zroot ${text}`;
const union = (first, second) =>
  `@Metadata.ignorePropagatedAnnotations: true ${body(`{ ${first} as x } union select from ztab { ${second} as x }`)}`;
const role = (text) => `@MappingRole: true define role zx { grant select on ${text}; }`;
const joined = (text) => body(`as a ${text} { key a.id }`);
const linked = (text, contract = '') => projection(`{ key id, ${text} }`, contract).replace('zroot', 'zlinked');
const hierarchy = (text, elements = '') =>
  `define hierarchy zx as parent child hierarchy( source ztree child to parent association ${text} ) { key id ${elements} }`;
const query = (text) => `@AccessControl.authorizationCheck: #NOT_ALLOWED
  define transient view entity zx provider contract analytical_query as projection on zcube { name, ${text} }`;
const annotated = (text) => `@Metadata.layer: #CORE annotate view zopen with { ${text} id; }`;
const BUFFERED = '@AbapCatalog.entityBuffer.definitionAllowed';
const FORMULA = '@Aggregation.default: #FORMULA';
const AMOUNT = "@Semantics.amount.currencyCode: 'cur'";

const CASES = {
  annotation_names_no_element: [body("{ @ObjectModel.text.element: ['«title¦name»'] key id, name }")],
  syntax: [
    body('«¦as» a { key id }'),
    joined('left «¦outer» join zplain as b on a.id = b.id'),
    joined('right outer «to one¦» join zplain as b on a.id = b.id'),
    classic('association «of many to one¦[0..1] to» zplain as _A on _A.id = ztab.id { key id }'),
    'define custom entity zx { key id : abap.int4; _A : association to zplain «¦on _A.id = $projection.id»; }',
    'define abstract entity zx { id : abap.int4 «not null¦»; }',
    'define «root¦» table function zx returns { client : abap.clnt; } implemented by method zcl=>m;',
    element('concat( «distinct¦» name, name )'),
  ],
  unknown_element: [joined('join zplain as b on a.id = «c¦b».id join zroot as c on c.id = a.id')],
  key_not_leading: ['define custom entity zx { «¦key» id : abap.int4; }', body('{ key id, name, «key¦» pos }')],
  hierarchy_definition: [
    hierarchy('_Up «¦siblings order by id»'),
    hierarchy('«_Above¦_Up» siblings order by id'),
    hierarchy("_Up siblings order by id depth «'A'¦2»"),
    hierarchy('_Up siblings order by id «orphans root multiple parents allowed¦multiple parents allowed orphans root»'),
    hierarchy('_Up siblings order by id', ', $node.«hierarchy_depth¦hierarchy_level» as deep'),
    hierarchy('_Up siblings order by id', ', «_Up.¦»name'),
  ],
  duplicate_name: [
    body('as «_A¦a» association to zplain as _A on _A.id = $projection.id { key id }'),
    'define view entity zx as select from zwith( p : 1 «, p : 2¦» ) { key id }',
  ],
  sql_view_name: [classic('{ key id }').replace('ZXS', '«ZTAB¦ZXS»')],
  parameter_declaration: [
    'define view entity zx with parameters «year¦p» : abap.int4 as select from ztab { key id }',
    'define view entity zx with parameters @Environment.systemField«¦: #USER» p : abap.char(12) as select from ztab { key id }',
  ],
  parent_condition: [
    body('association to parent zlinked as _P on _P.id = $projection.id «and _P.id = $projection.id¦» { key id, _P }'),
  ],
  extension_content: ['extend view entity zplain with { 1 as zzone } «where id = 1¦»'],
  annotation_value: [
    `@VDM.viewType: #«BASE¦BASIC» ${body('{ key id }')}`,
    annotated('@Search.fuzzinessThreshold: «80¦0.8»'),
    annotated("@UI.lineItem: [{ criticality: «#POSITIVE¦'id'» }]"),
    body("{ key id, @Semantics.text: «'yes'¦true» name }"),
  ],
  table_setting: [
    '@AbapCatalog.tableCategory: #TRANSPARENT «¦@AbapCatalog.deliveryClass: #A» define table zx { key id : abap.int4; }',
  ],
  wrong_source: [
    'define view entity zx as select from «zreader¦ztab» { key id }',
    body('association to zreader as _A on _A.id = ztab.id { key id, _A«.id as x¦» }'),
    'define view entity zx as select from «zjoiner¦ztab» { key id }',
  ],
  to_many_in_condition: [linked('_Tree«[*: id = 1]¦».name')],
  annotation_array: [annotated('@UI.hidden: «[true]¦true»'), annotated('@UI.lineItem: [«10¦{ position: 10 }»]')],
  impossible_cast: [
    element("cast( «7¦'0007'» as abap.numc(4) )"),
    element("cast( '«¦000»7' as abap.numc(4) )"),
    element('cast( id as abap.char(«10¦11») )'),
    element('cast( pos as abap.«numc¦char»(6) )'),
    element('cast( «unit¦name» as abap.char(3) )'),
    element('cast( «note¦name» as abap.char(10) )'),
    element('«cast( uuid as abap.char(32) )¦bintohex( uuid )»'),
    element('cast( «code¦name» as zname preserving type )'),
    element('cast( name as abap.char(10) «preserving type¦» )'),
    classic('{ cast( «name¦code» as abap.int4 ) as x }'),
  ],
  function_operand: [
    element("dats_add_days( «name¦day», 1, 'NULL' )"),
    element("dats_add_days( day, 1, «'NONE'¦'NULL'» )"),
    element("tstmp_to_dats( «size¦stamp», 'UTC', $session.client, 'NULL' )"),
    element("dats_add_days( «2024¦20240131», 1, 'NULL' )"),
    element("dats_add_days( day, 1, «name¦'NULL'» )"),
    element(`${AMOUNT} currency_conversion( amount => price, source_currency => cur, target_currency => «¦abap.cuky»'EUR',
      exchange_rate_date => day )`),
    classic('{ substring( name, «id¦1», 2 ) as x }'),
    element('substring( name, «0¦1», 2 )'),
    element('upper( «code¦name» )'),
    element('get_numeric_value( price «+ price¦» )'),
    element('zadd( a => «name¦id», b => id )'),
    classic('{ sum( id «+ 1¦» ) as x }'),
    element("lpad( name, «id¦12», '0' )"),
  ],
  operand_count: [
    element('zadd( a => id «¦, b => id» )'),
    element(`${AMOUNT} currency_conversion( amount => price, source_currency => cur, target_currency => cur
      «¦, exchange_rate_date => day», round => #CDSBoolean.true )`),
  ],
  not_a_number: [element('division( «price¦size», 2, 2 )'), element('mod( «size¦id», 2 )')],
  arithmetic_types: [
    element(`${AMOUNT} price «*¦+» price`),
    element('rate * «id¦rate»'),
    element('rate * «size¦2.0»'),
    element('stamp * «stamp¦size»'),
    element('id / «0¦2»'),
    classic('{ «id / 2¦division( id, 2, 1 )» as x }'),
  ],
  result_types: [element("coalesce( id, «''¦0» )"), element(`${AMOUNT} case when id = 1 then price else «size¦0» end`)],
  not_comparable: [
    where('id = «3000000000¦3»'),
    where("id = «'1'¦1»"),
    where("pos = «'1'¦'0001'»"),
    where('pos = «code¦pos»'),
    where("name = «'ABCDEFGHIJK'¦'ABCDEFGHIJ'»"),
    where("now > «'20240131'¦abap.utclong'2024-01-31T00:00:00'»"),
    where('id = «zkind.#some¦1»'),
    where("name like 'A#«B¦%»' escape '#'"),
    where("day = abap.«datn¦dats»'20240131'"),
    where("name = abap.char'«ABCDEFGHIJK¦A»'"),
    where("name like «code¦'A%'»"),
    element("case id when «'A'¦1» then 1 end"),
  ],
  large_object: [where("«note¦name» = 'A'"), union('note', 'note').replace('union', 'union «¦all»')],
  enumerated_type: [
    element('zkind.#«many¦some»'),
    element('zsort.#«many¦some»'),
    element('cast( id as «zodd¦zkind» )'),
    element('cast( id as «zwide¦zkind» )'),
  ],
  typed_literal: [
    body(`{ key id, cur, ${AMOUNT} abap.curr'1.«234¦23»' as x }`),
    element("abap.dats'«20240231¦20240131»'"),
    element("abap.int1'«256¦255»'"),
    classic("{ «abap.char¦»'A' as x }"),
  ],
  built_in_type: [
    element('cast( id as «i¦abap.int4» )'),
    'define abstract entity zx { done : «abap_bool¦abap_boolean»; }',
    'define structure zx { note : «string¦abap.string(0)»; }',
    element('cast( id as abap.char(11«,2¦») )'),
    element('cast( size as abap.dec(20,«15¦14») )'),
  ],
  reference_missing: [
    element(`«¦${AMOUNT}» coalesce( price, price )`),
    body(`{ key id, cur, ${AMOUNT} «price¦abs( price )» as a, coalesce( $projection.a, $projection.a ) as x }`),
    element('«mass * 2¦get_numeric_value( mass ) * 2»'),
    body(`{ key cur, «¦${AMOUNT}» sum( price ) as x } group by cur`),
  ],
  reference_type: [element("@Semantics.amount.currencyCode: '«unit¦cur»' size"), element(`${AMOUNT} «name¦size»`)],
  expression_place: [
    body('{ key id, «$projection.b¦1» as a, $projection.a as b }'),
    body('as a join zplain as b on b.id = a.id «+ 1¦» { key a.id }'),
    body('association to zroot as _R on _R.name = «upper( ztab.name )¦ztab.name» { key id, name, _R }'),
    classic('{ key id } where id «+ 1¦» > 2'),
    classic("{ key id } where «upper( name )¦name» = 'A'"),
    joined('join zroot as b on «upper( a.name ) = b.name¦b.name = upper( a.name )»'),
    where('«( id + 1 ) * 2¦2 * ( id + 1 )» > 3'),
    where('id «+ 1¦» between 1 and 2'),
    element('cast( «null¦0» as abap.int4 )'),
    element('case when id = 1 then «null else 1¦1 else null» end'),
    'define view entity zx as select from zwith( p : 1 «+ 1¦» ) { key id }',
  ],
  path_not_joinable: [
    linked('_Tree[1: «¦id = 1»].name'),
    linked('_Tree[«inner where¦» id = 1].name'),
    linked('_Tree«._Up¦»'),
    linked('_Tree.id as x, _A').replace('{', 'association to zplain as _A on $projection.«x¦id» = _A.id {'),
    body('association to ztree as _A on _A«._Up¦».id = ztab.id { key id }'),
    body('association to «zinput¦zplain» as _A on _A.id = ztab.id { key id, _A.id as x }'),
    body('association to zplain as _A on _A.id = $projection.x { key id, id «+ 1¦» as x, _A.id as y }'),
    body(
      'association to zplain as _A on _A.id = ztab.id association to zplain as _B on _B.id = $projection.x { key id, «_A.¦»id as x, _B.id as y }',
    ),
  ],
  parameter_missing: [body('association to zwith as _A on _A.id = ztab.id { key id, _A«¦( p : 1 )».id as x }')],
  not_grouped: [
    body('{ key id } «¦group by id» having id > 1'),
    classic('{ client, id, count(*) as n } «¦group by id»'),
  ],
  union_elements: [union('id', '«name¦id»'), union('pos', '«code¦pos»')],
  reserved_name: ['define abstract entity zx { «year¦fiscal_year» : abap.numc(4); }'],
  name_too_long: [body(`as «${'a'.repeat(31)}¦a» { key id }`)],
  client_element: [
    'define table function zx returns { «¦client : abap.clnt;» id : abap.int4; } implemented by method zcl=>m;',
  ],
  classic_syntax: [element("«#xfeld.¦»'X'"), body('{ key id «@<UI.hidden: true¦» }')],
  projection_root: ['define view entity zx as «projection on¦select from» zplain { key id }'],
  projection_key: [projection('{ «key pos, key id¦key id, key pos» }')],
  projection_expression: [
    projection('{ key id, key pos, cast( name as «abap.char(20)¦zname preserving type» ) as x }'),
  ],
  provider_contract: [
    linked('_Tree«.name¦»', 'provider contract transactional_interface'),
    query(`${FORMULA} «sum( size )¦size * 2» as x`),
    projection('{ key id, key pos «, virtual x : abap.int4¦» }', 'provider contract transactional_interface'),
  ],
  annotation_place: [
    `@EndUserText.label: «null¦'A'» ${body('{ key id }')}`,
    `«@Semantics.text: true¦» ${body('{ key id }')}`,
    element('«@Environment.systemField: #USER¦» name'),
    annotated('@«AnalyticsDetails.query.hidden¦UI.hidden»'),
    '«@MappingRole: true¦» define abstract entity zx { id : abap.int4; }',
    `«@AbapCatalog.compiler.compareFilter: true¦» ${body('{ key id }')}`,
  ],
  unknown_annotation: [
    "@EndUserText.«lable¦label»: 'A' define service zx { expose zroot; }",
    `«@Capabilities.readable: false¦» ${body('{ key id }')}`,
    `@ObjectModel.«semantikKey¦semanticKey»: ['id'] @ObjectModel.readOnly ${body('{ key id }')}`,
    element('@Semantics.calendar.«date¦year» pos'),
  ],
  annotation_conflict: [
    `@ClientHandling.type: #«CLIENT_INDEPENDENT¦INHERITED» ${classic('{ key id }')}`,
    `${BUFFERED} ${body('{ «¦key» id }')}`,
    `${BUFFERED} ${element('$session.«user¦client»')}`,
    `${BUFFERED} define view entity zx as select from «zplain¦ztab» { key id }`,
    `@AbapCatalog.extensibility.dataSources: ['«b¦a»'] ${joined('')}`,
    `@AbapCatalog.extensibility.extensible @AbapCatalog.viewEnhancementCategory: [#«NONE¦PROJECTION_LIST»] ${joined('')}`,
  ],
  not_extensible: ['extend view entity «zsums¦zplain» with { 1 as zzone }'],
  access_rule: [
    role("«zquery¦zroot» where name = 'A'"),
    role('zquery where inheriting conditions from entity «zplain¦zroot»'),
    role('zroot «¦redefinition» where inheriting conditions from super'),
    role('zroot where «not¦» ( name ) = aspect pfcg_auth( zobj, zname )'),
  ],
};

function reportOf(source, release?) {
  const target = identifySource(source) ?? { kind: 'view', name: 'ZX', source };
  const name = /^extend/.test(source) ? 'ZX' : target.name;
  return check({ ...target, name, source }, undefined, { workspace, language: languageOf({ release }) });
}

const errorsIn = (source, release?) => errorsOf(reportOf(source, release));

test('what the documentation forbids and public exports hold is a warning', () => {
  for (const [rule, source] of [
    ['annotation_twice', '@MappingRole: true @MappingRole: true define role zx { grant select on zroot; }'],
    ['function_operand', element('substring( name, 5, 7 )')],
    ['built_in_type', element('cast( name as abap.dats(10) )')],
    ['built_in_type', element('cast( name as abap.numc(10,2) )')],
    ['arithmetic_types', element(`${AMOUNT} price * -1`)],
    ['arithmetic_types', element(`${AMOUNT} price * (-1)`)],
    ['arithmetic_types', element('rate * 2')],
    ['key_not_leading', classic('{ key id, name, key pos }')],
    [
      'annotation_names_no_element',
      "define custom entity zx { @ObjectModel.text.element: ['name'] key id : abap.int4; }",
    ],
    [
      'annotation_names_no_element',
      "@ObjectModel.semanticKey: ['name'] define custom entity zx { key id : abap.int4; }",
    ],
    ['not_comparable', where('price = size')],
    ['not_comparable', where("day = ''")],
    [
      'annotation_place',
      '@Metadata.layer: #CORE @UI.headerInfo.typeName: null annotate view zopen with { @UI.hidden id; }',
    ],
    [
      'parameter_declaration',
      'define table function zx with parameters id : abap.string returns { client : abap.clnt; id : abap.int4; } implemented by method zcl=>m;',
    ],
    ['access_rule', role('zroot where inheriting conditions from entity zroot')],
  ])
    assert.deepEqual(
      reportOf(source).findings.map((each) => [each.rule, each.type]),
      [[rule, 'W']],
      source,
    );
});

test('what looks odd and is allowed passes', () => {
  for (const source of [
    annotated("@UI.hidden: 'true'"),
    annotated('@UI.lineItem: [{ type: #AS_PRESENTATION_VARIANT }]'),
    classic('{ key id, size as Size }'),
    classic('association to parent ztab as _P on _P.id = $projection.id { key id, _P }'),
    joined('cross join zplain as b join zroot as c on c.id = a.id'),
    query('_A'),
    projection("{ key id, key pos, name as title } where $projection.title like 'A%'"),
    projection('redefine association _Kid redirected to composition child zkid { key id, _Kid.name }').replace(
      'zroot',
      'zunseen',
    ),
  ])
    assert.deepEqual(errorsIn(source), [], source);
});

test('up to 7.58, a long time stamp has no date, and an amount is not cast to DECFLOAT', () => {
  for (const text of ["tstmp_to_dats( stamp, 'UTC', $session.client, 'NULL' )", 'cast( price as abap.decfloat34 )'])
    assert.deepEqual(
      ['7.58', '8.16'].map((release) => errorsIn(element(text), release).length),
      [1, 0],
      text,
    );
});

test('an analytical query could do less up to 7.58', () => {
  for (const text of [
    '_A',
    'size * 2 as x',
    `${FORMULA} abs( size ) as x`,
    "case when name = 'A' then size else size end as x",
  ]) {
    assert.deepEqual(
      errorsIn(query(text), '7.58').map(({ rule }) => rule),
      ['provider_contract'],
      text,
    );
    assert.deepEqual(errorsIn(query(text), '8.16'), [], text);
  }
});

for (const [rule, sources] of Object.entries(CASES))
  test(`${rule} is found, and not in the repair`, () => {
    for (const source of sources) {
      const [wrong, right] = ['$1', '$2'].map((side) => errorsIn(source.replace(/«(.*)¦(.*)»/, side)));
      assert.deepEqual([...new Set(wrong.map((each) => each.rule))], [rule], `${source}\n${JSON.stringify(wrong)}`);
      assert.deepEqual(right, [], source);
    }
  });

test('an older release lacks what came later', () => {
  for (const [source, lacking, having] of [
    [body('{ key id }'), '7.54', '7.55'],
    [element("abap.char'A'"), '7.55', '7.56'],
    [body('{ key id, count(*) as n } group by id having id is initial'), '7.58', '8.16'],
    [classic('{ upper( name ) as x }'), '7.50', '7.51'],
    [body('association of many to one zplain as _A on _A.id = ztab.id { key id }'), '7.57', '7.58'],
  ]) {
    assert.deepEqual(
      errorsIn(source, lacking).map(({ rule }) => rule),
      ['cds_release'],
      source,
    );
    assert.deepEqual(errorsIn(source, having), []);
  }
});

test('an element that an annotation takes its value from is looked up', () => {
  const rulesOf = (name) =>
    findingsOf(
      check({ kind: 'view', name: 'ZX', source: body(`{ @UI.hidden: #( ${name} ) key id }`) }, undefined, {
        workspace,
      }),
    );
  assert.deepEqual([rulesOf('id'), rulesOf('flag')], [[], ['W annotation_names_no_element']]);
});
