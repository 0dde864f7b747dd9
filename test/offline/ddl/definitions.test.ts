import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertFails, assertPasses, check } from '../harness.js';

const VIEW = `@EndUserText.label: 'It''s { open'
define root view entity ZI_Trip as select from ztrip
  composition [0..*] of ZI_Leg as _Legs
{
  key id, // the key
      name,
      price,
      _Legs
}`;
const EXTENSION = `@Metadata.layer: #CORE
annotate view ZI_Trip with {
  @UI.lineItem: [{ position: 10 }]
  id;
  name;
}`;
const BEHAVIOR = `managed implementation in class zbp_trip unique;
strict ( 2 );
define behavior for ZI_Trip persistent table ztrip lock master
{
  create;
  update;
  field ( readonly ) id;
  association _Legs { create; }
}
define behavior for ZI_Leg
{
  delete;
}`;
const TABLE = `@EndUserText.label : 'Trips'
@AbapCatalog.tableCategory : #TRANSPARENT
define table ztrip {
  key client : abap.clnt not null;
  @AbapCatalog.foreignKey.screenCheck : false
  key id : zid not null
    with foreign key [0..*,1] zids where id = ztrip.id
    with value help zhelp where id = ztrip.id;
  price : abap.dec(15,2);
  name : abap.char(40);
  "%admin" : include sych_bdl_draft_admin_inc;
  include zmore with suffix _a;
}`;
const FILES = { 'zi_trip.ddls.asddls': VIEW };
const SAMPLES = {
  view: ['ZI_TRIP', VIEW],
  metadata_extension: ['ZI_TRIP', EXTENSION],
  behavior_definition: ['ZI_TRIP', BEHAVIOR],
  table: ['ZTRIP', TABLE],
  structure: ['ZROW', 'define structure zrow {\n  id : abap.int4;\n  other : reference to zcl_a;\n}'],
};
const checkAs = (kind, source) => check({ kind, name: SAMPLES[kind][0], source }, FILES);

for (const [kind, [, source]] of Object.entries(SAMPLES)) {
  test(`a sound ${kind} passes, and nothing else does`, () => {
    assertPasses(checkAs(kind, source));
    for (const empty of ['', '// nothing']) assert.equal(checkAs(kind, empty).status, 'not_checked');
    assertFails(checkAs(kind, 'hello world'), undefined, /./);
  });

  test(`a ${kind} that is cut off never passes, and positions stay inside it`, () => {
    const inBlock = fc
      .integer({ min: source.lastIndexOf('\n{') + 2 || 1, max: source.length - 1 })
      .filter((end) => end > source.lastIndexOf('{'));
    const property = fc.property(inBlock, (end) => {
      const lines = source.slice(0, end).split('\n');
      const { findings } = checkAs(kind, lines.join('\n'));
      return (
        findings.length > 0 &&
        findings.every(({ line, column }) => line === undefined || column <= lines[line - 1].length)
      );
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
}

for (const [kind, from, to, marker, text] of [
  ['view', 'name,', 'name', 'price', /at or just before "price"/],
  ['view', 'as select', 'as selct', 'selct', /"selct"/],
  ['view', 'name,', 'concat( name, name as n,', 'concat', /not closed/],
  ['view', 'ZI_Trip', 'ZI_Other', 'ZI_Other', /not ZI_TRIP/],
  ['view', 'price,', 'id,', 'id,', /twice/],
  ['metadata_extension', 'position: 10', 'position 10', 'position', /"10"/],
  ['behavior_definition', 'create;', 'create', 'create', /semicolon/],
  ['behavior_definition', 'delete;', 'delete', 'delete', /semicolon/],
  ['behavior_definition', 'update;', 'updat;', 'updat', /Did you mean update/],
  ['behavior_definition', 'for ZI_Leg', 'for ZI_Lag', 'ZI_Lag', /no entity.*zi_leg/],
  ['behavior_definition', 'for ZI_Trip', 'for ZI_Nope', 'ZI_Nope', /root entity/],
  ['table', 'name :', 'price :', 'price : abap.char', /twice/],
  ['table', /key (?=client|id)/g, '', 'define table', /no key/],
  ['table', 'name :', 'key name :', 'key name', /before all other/],
  ['table', 'abap.char', 'abap.chr', 'chr', /Did you mean char/],
  ['table', '(15,2)', '(40,2)', 'price', /1 to 31/],
  ['table', '(15,2);', '(15,2)', 'price', /semicolon/],
  ['table', 'table ztrip', 'structure ztrip', 'structure', /not the table/],
]) {
  test(`${kind}: ${from} as ${to || 'nothing'} fails at its line`, () => {
    assertFails(checkAs(kind, SAMPLES[kind][1].replace(from, to)), marker, text);
  });
}

test('says how deep it went and what it could not see', () => {
  const { coverage, unverified } = checkAs('view', VIEW);
  assert.deepEqual([coverage, unverified], ['grammar', ['ZTRIP', 'ZI_LEG']]);
});
