import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { FORMATS } from '../../../src/offline/abapgit/formats.js';
import { abapGitFile } from '../../../src/offline/abapgit/minimal-xml.js';
import { ImportAudit, identifyFile } from '../../../src/offline/index.js';
import { Repository } from '../../../src/offline/workspace/repository.js';
import { dotAbapGit, xmlFor } from '../../support/abapgit.js';
import { tempFolder } from '../../support/product.js';
import { aClass, assertPasses, check } from '../harness.js';

const CLASS = { 'src/zcl_a.clas.abap': aClass(), 'src/zcl_a.clas.xml': xmlFor('CLAS', 'ZCL_A') };
const PROGRAM = { 'src/zp.prog.abap': 'REPORT zp.', 'src/zp.prog.xml': xmlFor('PROG', 'ZP') };
const GROUP = {
  'src/zg.fugr.xml': abapGitFile(
    'FUGR',
    '<INCLUDES><SOBJ_NAME>SAPLZG</SOBJ_NAME></INCLUDES><FUNCTIONS><item><FUNCNAME>Z_A</FUNCNAME></item></FUNCTIONS>',
  ),
  'src/zg.fugr.saplzg.abap': 'FUNCTION-POOL zg.',
  'src/zg.fugr.saplzg.xml': xmlFor('PROG', 'SAPLZG').replace('_PROG', '_FUGR'),
  'src/zg.fugr.z_a.abap': 'FUNCTION z_a.\nENDFUNCTION.',
};
const SERVICE = {
  'src/zs.srvd.srvdsrv': 'define service zs { expose t000; }',
  'src/zs.srvd.xml': xmlFor('SRVD', 'ZS'),
};
const DOMAIN = {
  'src/zd.doma.xml': abapGitFile('DOMA', '<DD01V><DOMNAME>ZD</DOMNAME><DATATYPE>STRG</DATATYPE></DD01V>'),
};
const STRICT = aClass({ body: 'SELECT SINGLE mandt FROM t000 INTO @DATA(client).' });

/** The import findings on the object of the first file. A change is a text, a replacement, or null to remove the file. */
function found(base, changes = {}, settings = { '.abapgit.xml': dotAbapGit() }) {
  const files = { ...settings, ...base };
  for (const [name, change] of Object.entries(changes))
    if (change === null) delete files[name];
    else files[name] = Array.isArray(change) ? files[name].replace(...change) : change;
  const { findings } = check(identifyFile(Object.keys(base)[0]).target, files);
  return findings.filter(({ code }) => code === 'import').map(({ type, rule }) => `${type} ${rule}`);
}

for (const [type, { minimal, sources = [] }] of Object.entries(FORMATS).filter(([name]) => name !== 'DEVC')) {
  if (!minimal) continue;
  test(`the least XML of ${type} imports`, () => {
    const stem = `src/#abc#name.${type.toLowerCase()}`;
    const source = sources[0] && { [`${stem}.${sources[0]}`]: '' };
    assert.deepEqual(found({ [`${stem}.xml`]: xmlFor(type, '/ABC/NAME'), ...source }), []);
  });
}

const XML = 'src/zcl_a.clas.xml';
for (const [what, base, changes, expected] of [
  ['a class without XML', CLASS, { [XML]: null }, ['E file_missing']],
  ['a program without source', PROGRAM, { 'src/zp.prog.abap': null }, ['E file_missing']],
  ['a name in upper case', CLASS, { [XML]: null, 'src/ZCL_A.clas.xml': CLASS[XML] }, ['E file_name']],
  ['an ending that abapGit does not read', CLASS, { 'src/zcl_a.clas.definitions.abap': '' }, ['W file_name']],
  ['files in two folders', CLASS, { [XML]: null, 'src/sub/zcl_a.clas.xml': CLASS[XML] }, ['W file_name']],
  ['a guessed root node', CLASS, { [XML]: [/VSEOCLASS/g, 'CLASS'] }, ['E xml_node_missing']],
  ['no name', CLASS, { [XML]: [/<CLSNAME>.*/, ''] }, ['E xml_node_missing']],
  ['another name', CLASS, { [XML]: ['>ZCL_A', '>ZCL_B'] }, ['E name_differs']],
  ['a guessed field', CLASS, { [XML]: [/DESCRIPT/g, 'DESCRIPTION'] }, ['W xml_node_unknown']],
  ['letters in a number', CLASS, { [XML]: ['<STATE>1', '<STATE>A'] }, ['E xml_value']],
  ['a long value', CLASS, { [XML]: ['<LANGU>E', '<LANGU>EN'] }, ['W text_too_long']],
  ['a bare ampersand', CLASS, { [XML]: ['<DESCRIPT>', '<DESCRIPT>A & '] }, ['E malformed_xml']],
  ['an ampersand in a comment', CLASS, { [XML]: ['<DESCRIPT>', '<!-- & --><DESCRIPT>&amp;&#38;'] }, []],
  ['no abapGit element', CLASS, { [XML]: [/<\/?abapGit.*/g, ''] }, ['E xml_envelope']],
  ['another version', CLASS, { [XML]: ['version="v1.0.0"', 'version="1.0"'] }, ['E xml_envelope']],
  ['another namespace', CLASS, { [XML]: ['abapxml', 'xml'] }, ['E xml_envelope']],
  ['an older serializer', CLASS, { [XML]: ['_CLAS', '_CLAS_NEW'] }, []],
  [
    'strict SQL without FIXPT',
    CLASS,
    { [XML]: [/<FIXPT>.*/, ''], 'src/zcl_a.clas.abap': STRICT },
    ['E program_attribute'],
  ],
  [
    'an export with strict SQL and without FIXPT',
    CLASS,
    { [XML]: `\ufeff${CLASS[XML].replace(/<FIXPT>.*/, '')}`, 'src/zcl_a.clas.abap': STRICT },
    ['W program_attribute'],
  ],
  [
    'an export with a label that is longer than its length',
    {
      'src/ze.dtel.xml': `\ufeff${abapGitFile('DTEL', '<DD04V><ROLLNAME>ZE</ROLLNAME><DDLANGUAGE>E</DDLANGUAGE><HEADLEN>5</HEADLEN><DDTEXT>E</DDTEXT><REPTEXT>E-Mail</REPTEXT><DATATYPE>STRG</DATATYPE></DD04V>')}`,
    },
    {},
    ['W label_length'],
  ],
  ['no SQL and no FIXPT', CLASS, { [XML]: [/<FIXPT>.*/, ''] }, []],
  ['tests that the XML omits', CLASS, { 'src/zcl_a.clas.testclasses.abap': 'TYPES t TYPE i.' }, ['W class_attribute']],
  ['no UCCHECK', PROGRAM, { 'src/zp.prog.xml': [/<UCCHECK>.*/, ''] }, ['E program_attribute']],
  ['an export without UCCHECK', PROGRAM, { 'src/zp.prog.xml': [/<UCCHECK>.*/, '<RLOAD>E</RLOAD>'] }, []],
  ['a long comment', PROGRAM, { 'src/zp.prog.abap': `REPORT zp. "${'-'.repeat(255)}` }, ['W line_too_long']],
  [
    'a source in Latin-1',
    PROGRAM,
    { 'src/zp.prog.abap': Buffer.from('REPORT zp. "é', 'latin1') },
    ['E source_encoding'],
  ],
  ['a service in one-letter languages', SERVICE, { 'src/zs.srvd.xml': ['>EN<', '>E<'] }, ['E xml_value']],
  ['a service without text', SERVICE, { 'src/zs.srvd.xml': [/<DESCRIPTION>.*/, ''] }, ['E xml_node_missing']],
  [
    'an export without text',
    SERVICE,
    { 'src/zs.srvd.xml': `\ufeff${SERVICE['src/zs.srvd.xml'].replace(/<DESCRIPTION>.*/, '')}` },
    ['W xml_node_missing'],
  ],
  [
    'a message without its language',
    {
      'src/zm.msag.xml': abapGitFile(
        'MSAG',
        '<T100A><ARBGB>ZM</ARBGB></T100A><T100><T100><ARBGB>ZM</ARBGB><MSGNR>001</MSGNR></T100></T100>',
      ),
    },
    {},
    ['W xml_node_missing'],
  ],
  ['a type as DDL spells it', DOMAIN, { 'src/zd.doma.xml': ['STRG', 'STRING'] }, ['E xml_value']],
  ['a whole function group', GROUP, {}, []],
  ['an include without XML', GROUP, { 'src/zg.fugr.saplzg.xml': null }, ['E file_missing']],
  ['a module without source', GROUP, { 'src/zg.fugr.z_a.abap': null }, ['E file_missing']],
  ['a module that is not listed', GROUP, { 'src/zg.fugr.z_b.abap': 'FUNCTION z_b.\nENDFUNCTION.' }, ['W file_name']],
])
  test(`${what}: ${expected[0] ?? 'sound'}`, () => assert.deepEqual(found(base, changes), expected));

test('only what abapGit imports needs its XML', () => {
  const without = (settings) => found(CLASS, { [XML]: null }, settings);
  assert.deepEqual(without({}), []);
  assert.deepEqual(without({ '.abapgit.xml': dotAbapGit('', '/other/') }), []);
  assert.deepEqual(without({ '.abapgit.xml': dotAbapGit('<IGNORE><item>/src/zcl_*</item></IGNORE>') }), []);
  assert.deepEqual(without({ 'src/.abapgit.xml': dotAbapGit('', '/') }), ['E file_missing']);
  assertPasses(check({ kind: 'class', name: 'ZCL_A', source: aClass() }, { '.abapgit.xml': dotAbapGit() }));
});

test('outside a repository a guessed root node fails, and split folders are joined', () => {
  assert.deepEqual(found(CLASS, { [XML]: [/VSEOCLASS/g, 'CLASS'] }, {}), ['E xml_node_missing']);
  assertPasses(check({ kind: 'class', name: 'ZCL_A' }, { 'a/zcl_a.clas.abap': aClass(), [XML]: CLASS[XML] }));
});

test('the last pattern that fits decides what is ignored', () => {
  const repository = new Repository('/r', dotAbapGit('<IGNORE><item>*.MD</item><item>!/src/a+.md</item></IGNORE>'));
  const names = ['src/ab.md', 'src/b.md', 'src/b.xml', 'b.xml'];
  assert.deepEqual(
    names.map((name) => repository.imports(join('/r', name))),
    [true, false, true, false],
  );
});

test('files that no engine sees are held to their form', () => {
  const files = {
    '.abapgit.xml': `<abapGit>${dotAbapGit()}</abapGit>`,
    'src/zorder.table.xml': xmlFor('PROG', 'ZORDER'),
    'src/za.tran.xml': '<abapGit version="v1.0.0">',
    'src/zb.ssfo.xml': '<abapGit version="v1.0.0"><SMARTFORM/></abapGit>',
    'src/zp.abap': 'REPORT zp.',
  };
  const workspace = tempFolder(files);
  const audit = new ImportAudit(workspace, { sourceBytes: 1e6 });
  const rules = (findings) => findings.map(({ rule }) => rule).join();
  const unnamed = ['.abapgit.xml', 'src/zorder.table.xml'].map((name) => audit.ofUnnamed(join(workspace, name)));
  const skipped = ['za.tran.xml', 'zb.ssfo.xml'].map((name) => audit.ofSkipped(join(workspace, 'src', name)));
  assert.deepEqual([...unnamed, ...skipped].map(rules), ['repository_settings', 'file_name', 'malformed_xml', '']);
  const [loose] = audit.ofUnnamed(join(workspace, 'src/zp.abap'), { kind: 'program', name: 'ZP' });
  assert.match(loose.text, /is zp\.prog\.abap\./);
});
