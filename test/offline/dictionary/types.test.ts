import assert from 'node:assert/strict';
import { test } from 'node:test';
import { builtInType } from '../../../src/offline/model/dictionary-types.js';
import { globalsOf } from '../cds/shop.js';
import { abapGitXml, assertPasses, check, errorsOf } from '../harness.js';

const tags = (values) =>
  Object.entries(values)
    .map(([tag, value]) => `<${tag}>${value}</${tag}>\n`)
    .join('');
const rows = (tag, ...list) => list.map((values) => `<${tag}>${tags(values)}</${tag}>`).join('');
const table = (header, ...fields) =>
  abapGitXml(rows('DD02V', header) + tags({ DD03P_TABLE: rows('DD03P', ...fields) }));
const FILES = {
  'zid.doma.xml': abapGitXml(rows('DD01V', { DOMNAME: 'ZID', DATATYPE: 'DEC', LENG: '000007', DECIMALS: '000002' })),
  'zid.dtel.xml': abapGitXml(rows('DD04V', { ROLLNAME: 'ZID', DOMNAME: 'ZID', REFKIND: 'D' })),
  'zfar.dtel.xml': abapGitXml(rows('DD04V', { ROLLNAME: 'ZFAR', DOMNAME: 'FAR', REFKIND: 'D' })),
  'zcode.dtel.json': '{ "dataTypeInformation": { "category": "domain", "typeName": "ZCODE" } }',
  'zcode.doma.json': '{ "format": { "dataType": "CHAR", "length": 3 }, "fixedValues": [{ "fixedValue": "ABC" }] }',
  'zplain.drty.acds': "@EndUserText.label: 'Plain' define type zplain : zcode;",
  'zcl_a.clas.abap': '',
  'zrow.tabl.xml': table(
    { TABNAME: 'ZROW', TABCLASS: 'INTTAB' },
    { FIELDNAME: 'ID', ROLLNAME: 'ZID' },
    { FIELDNAME: 'OWNER', ROLLNAME: 'CL_FAR', DATATYPE: 'REF', REFTYPE: 'C' },
    { FIELDNAME: 'NEXT', ROLLNAME: 'ZROW', DATATYPE: 'REF', REFTYPE: 'S' },
  ),
  'zmore.tabl.xml': table(
    { TABNAME: 'ZMORE', TABCLASS: 'APPEND', SQLTAB: 'ZROW' },
    { FIELDNAME: 'ZZ', DATATYPE: 'STRG' },
  ),
  'zouter.tabl.xml': table(
    { TABNAME: 'ZOUTER', TABCLASS: 'INTTAB' },
    { FIELDNAME: '.INCLU-_X', PRECFIELD: 'ZROW', GROUPNAME: 'INNER' },
    { FIELDNAME: '.INCLUDE', PRECFIELD: 'FAR' },
  ),
  'zdb.tabl.ddic': 'define table zdb { key id : zid; code : zcode; }',
  'zview.view.xml': abapGitXml(
    rows('DD25V', { VIEWNAME: 'ZVIEW' }) + rows('DD27P', { VIEWFIELD: 'KIND', TABNAME: 'ZDB', FIELDNAME: 'CODE' }),
  ),
  'zrows.ttyp.xml': abapGitXml(
    rows('DD40V', { TYPENAME: 'ZROWS', ROWTYPE: 'ZROW', ACCESSMODE: 'H', KEYDEF: 'K', KEYKIND: 'U' }) +
      tags({ DD42V: rows('DD42V', { KEYFIELD: 'ID' }, { SECKEYNAME: 'BY_ZZ', KEYFIELD: 'ZZ' }) }) +
      tags({ DD43V: rows('DD43V', { SECKEYNAME: 'BY_ZZ', ACCESSMODE: 'S', KIND: 'K' }) }),
  ),
  'zrange.ttyp.xml': abapGitXml(
    rows('DD40V', { TYPENAME: 'ZRANGE', ROWTYPE: 'FAR', TTYPKIND: 'R', RANGE_CTYP: 'ZID' }),
  ),
};
const globals = globalsOf(FILES);
const type = (name) => globals.type(name);
const names = (list) => list.map(({ name }) => name);

test('built-in types have both spellings, and packed numbers their length in bytes', () => {
  assert.deepEqual(builtInType('SSTR', 10), builtInType('sstring', 10));
  assert.deepEqual(type('ZID'), { kind: 'elementary', base: 'p', length: 4, decimals: 2, dictionary: 'DEC' });
  assert.equal(builtInType('CUKY').length, 5);
  assert.deepEqual(builtInType('NOPE'), { kind: 'unknown' });
});

test('data elements, CDS types and views take the types of what they name', () => {
  for (const found of [type('ZCODE'), type('ZPLAIN'), type('ZVIEW').components[0].type])
    assert.deepEqual(found, builtInType('CHAR', 3));
  assert.deepEqual(type('ZFAR').cause, { name: 'FAR', use: 'other' });
  assert.equal(type('ZNOPE'), undefined);
});

test('a structure has references, appends, suffixes and groups', () => {
  assert.deepEqual(type('ZROW').components.slice(1, 3), [
    { name: 'OWNER', type: { kind: 'object_reference', name: 'CL_FAR' } },
    { name: 'NEXT', type: { kind: 'data_reference', target: { kind: 'unknown' } } },
  ]);
  const { components, groups, open } = type('ZOUTER');
  assert.deepEqual([names(components), names(groups)], [['ID_X', 'OWNER_X', 'NEXT_X', 'ZZ_X'], ['INNER']]);
  assert.deepEqual(open.cause, { name: 'FAR', use: 'type' });
});

test('a table type has its category and keys, and a range its four columns', () => {
  const { category, key, secondaryKeys } = type('ZROWS');
  assert.deepEqual([category, key], ['hashed', { components: ['ID'], unique: true }]);
  assert.deepEqual(secondaryKeys, [{ name: 'BY_ZZ', category: 'sorted', unique: false, components: ['ZZ'] }]);
  assert.deepEqual(names(type('ZRANGE').row.components), ['SIGN', 'OPTION', 'LOW', 'HIGH']);
});

for (const [rule, kind, file, from, to, line, column, needsOthers] of [
  ['key_component', 'table_type', 'zrows.ttyp.xml', '>ID<', '>IT<', 10, 33, true],
  ['key_uniqueness', 'table_type', 'zrows.ttyp.xml', '>U<', '>N<', 9, 10],
  ['circular_type', 'table_type', 'zrows.ttyp.xml', '>ZROW<', '>ZROWS<', 6, 10],
  ['not_a_type', 'table_type', 'zrows.ttyp.xml', '>ZROW<', '>ZCL_A<', 6, 10, true],
  ['not_a_structure', 'structure', 'zouter.tabl.xml', '>FAR<', '>ZID<', 11, 12, true],
  ['duplicate_name', 'table_type', 'zrows.ttyp.xml', /BY_ZZ/g, 'LOOP_KEY', 14, 27],
  ['fixed_value_type', 'domain', 'zcode.doma.json', 'CHAR', 'NUMC', 1, 82],
  ['fixed_value_too_long', 'domain', 'zcode.doma.json', 'ABC', 'ABCD', 1, 82],
]) {
  test(`${rule} in ${file}`, () => {
    const target = { kind, name: file.split('.')[0].toUpperCase() };
    const edited = { [file]: FILES[file].replace(from, to) };
    const found = (files) => errorsOf(check(target, files)).map((each) => [each.rule, each.line, each.column]);
    assertPasses(check(target, FILES));
    assert.deepEqual(found({ ...FILES, ...edited }), [[rule, line, column]]);
    assert.deepEqual(found(edited), needsOthers ? [] : [[rule, line, column]]);
  });
}
