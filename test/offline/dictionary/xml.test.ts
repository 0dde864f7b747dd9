import assert from 'node:assert/strict';
import { test } from 'node:test';
import { abapGitXml, aClass, assertFails, assertPasses, check, checkClass } from '../harness.js';

const field = (name, more = '') =>
  `<DD03P>\n<FIELDNAME>${name}</FIELDNAME>${more}<ROLLNAME>ZID</ROLLNAME><COMPTYPE>E</COMPTYPE></DD03P>`;
const KEY = '<KEYFLAG>X</KEYFLAG>';
const FILES = {
  'zid.doma.xml': abapGitXml(`<DD01V><DOMNAME>ZID</DOMNAME>\n<DATATYPE>CHAR</DATATYPE><LENG>000002</LENG></DD01V>
    <DD07V_TAB><DD07V><DOMVALUE_L>AB</DOMVALUE_L></DD07V></DD07V_TAB>`),
  'zid.dtel.xml': abapGitXml(
    '<DD04V><ROLLNAME>ZID</ROLLNAME><DOMNAME>ZID</DOMNAME><SCRTEXT_S>Id</SCRTEXT_S><REFKIND>D</REFKIND></DD04V>',
  ),
  'ztrip.tabl.xml': abapGitXml(`<DD02V><TABNAME>ZTRIP</TABNAME><TABCLASS>TRANSP</TABCLASS></DD02V>
    <DD03P_TABLE>${field('ID', KEY)}${field('NEXT')}</DD03P_TABLE>`),
};
const TARGETS = {
  'zid.doma.xml': { kind: 'domain', name: 'ZID' },
  'zid.dtel.xml': { kind: 'data_element', name: 'ZID' },
  'ztrip.tabl.xml': { kind: 'table', name: 'ZTRIP' },
};
const checkWith = (file, from, to) => check(TARGETS[file], { ...FILES, [file]: FILES[file].replace(from, to) });

for (const [file, target] of Object.entries(TARGETS)) {
  test(`${file} passes, but not as JSON or as other XML`, () => {
    assertPasses(check(target, FILES));
    assert.equal(check(target, { [file.replace('xml', 'json')]: '{}' }).status, 'not_checked');
    assert.equal(check(target, { [file]: '<other/>' }).status, 'not_checked');
  });
}

for (const [file, from, to, marker, text] of [
  ['zid.doma.xml', '000002', '000000', 'DATATYPE', /needs a length/],
  ['zid.doma.xml', '>AB<', '>ABC<', 'ABC', /longer than the domain/],
  ['zid.doma.xml', '</DD01V>', '', undefined, /not well-formed/],
  ['zid.dtel.xml', '<DOMNAME>ZID</DOMNAME>', '', undefined, /type is missing/],
  ['zid.dtel.xml', '>ZID<', '>ZOTHER<', 'ZOTHER', /not of ZID/],
  ['ztrip.tabl.xml', 'NEXT', 'ID', 'ID', /twice/],
  ['ztrip.tabl.xml', KEY, '', undefined, /no key/],
]) {
  test(`${file} fails with ${from} as ${to || 'nothing'}`, () => assertFails(checkWith(file, from, to), marker, text));
}

test('a label that is too long is only a warning', () => {
  assert.deepEqual(
    checkWith('zid.dtel.xml', '>Id<', '>Identification<').findings.map(({ type }) => type),
    ['W'],
  );
});

test('ABAP sees the fields of a table, kept as XML or as DDL, and of a view', () => {
  const body = 'DATA trip TYPE ztrip.\ntrip-id = trip-nope.';
  assertFails(checkClass({ body }, FILES), 'nope', /no component/);
  assertFails(
    checkClass({ body }, { 'ztrip.tabl.ddic': 'define table ztrip { key id : abap.char(2); }' }),
    'nope',
    /no component/,
  );
  assertFails(
    checkClass({ body }, { 'ztrip.ddls.asddls': 'define view entity ztrip as select from far { key id }' }),
    'nope',
    /no component/,
  );
  assertPasses(checkClass({ body }, { 'ztrip.ddls.asddls': 'define view ztrip as select from far { * }' }));
});

test("a class's XML must be well-formed", () => {
  const files = { 'zcl_a.clas.abap': aClass(), 'zcl_a.clas.xml': '<abapGit>' };
  assertFails(check({ kind: 'class', name: 'ZCL_A' }, files), undefined, /not well-formed/);
});

test('a package is checked through its folder', () => {
  const files = { 'src/util/package.devc.xml': abapGitXml('<DEVC><CTEXT>Tools</CTEXT></DEVC>') };
  const report = check({ kind: 'package', name: 'ZSHOP_UTIL' }, files);
  assertPasses(report);
  assert.equal(report.superPackage, 'ZSHOP');
  assert.equal(check({ kind: 'package', name: 'ZOTHER' }, files).status, 'missing');
});

test('a label that is too long is a warning at its place', () => {
  const { findings } = checkWith('zid.dtel.xml', '>Id<', '>Identification<');
  assert.deepEqual(
    findings.map(({ type, rule, line }) => [type, rule, line]),
    [['W', 'text_too_long', 5]],
  );
});
