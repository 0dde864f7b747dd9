// «wrong¦right» marks the one mistake and its repair.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageOf } from '../../../src/offline/release.js';
import { identifySource } from '../../../src/offline/workspace/identify.js';
import { dotAbapGit } from '../../support/abapgit.js';
import { runCli, tempFolder } from '../../support/product.js';
import { assertFails, assertPasses, check } from '../harness.js';

const workspace = tempFolder({
  'zrow.tabl.ddic': 'define structure zrow { id : abap.int4; }',
  ...Object.fromEntries(
    ['abap.int4', 'z1', 'z2', 'z3', 'z4'].map((base, n) => [`z${n + 1}.drty.acds`, `define type z${n + 1} : ${base}`]),
  ),
});
const type = (text) => `define type zx : ${text}`;
const numbers = (text) => type(`abap.int1 enum { none = initial; ${text} }`);
const letters = (text) => type(`abap.char(1) enum { none = initial; ${text} }`);
const scalar = (text) => `define scalar function zx with parameters ${text}`;

const CASES = [
  [type('abap.«fltp¦decfloat34»;'), /cannot have the type/],
  [type('abap.char«¦(4)»'), /length/],
  [type('«i¦abap.int4»'), /type of ABAP/],
  [type('«zrow¦z1»'), /elementary/],
  [type('«zx¦z1»'), /itself/],
  [type('«z5¦z4»'), /At most 5/],
  [type('abap.char(«9¦8») enum { none = initial; }'), /base type/],
  [type('abap.int1 enum { none = «0¦initial»; }'), /must be INITIAL/],
  [`@ObjectModel.upperCase: true ${type('abap.«int4¦char(2)»')}`, /character-like/],
  [`@EndUserText.«lable¦label»: 'A' @Semantics.text: true ${type('z1')}`, /not defined/],
  [numbers('some = «256¦255»;'), /does not fit/],
  [numbers('some = «initial¦1»;'), /another name and value/],
  [numbers('one = 1; two = «01¦10»;'), /another name and value/],
  [numbers('«NONE¦some» = 1;'), /another name and value/],
  [numbers('some = 1«,¦;»'), /semicolon/],
  [letters("some = '«AB¦A»';"), /does not fit/],
  [letters("some = '« ¦0»';"), /another name and value/],
  [scalar('a : numeric, «a¦b» : z1 returns z1'), /twice/],
  [scalar('«order¦a» : z1 returns z1;'), /reserved/],
  [scalar('a : «zrow¦z1» returns z1'), /elementary/],
  [scalar('a : z1 «¦returns z1»'), /RETURNS/],
  [scalar('a : numeric with reference type [ #CUKY, #NONE ], b : type of a returns type of «b¦a»'), /TYPE OF/],
];

for (const [text, message] of CASES)
  test(text, () => {
    const [wrong, right] = ['$1', '$2'].map((side) => text.replace(/«(.*?)¦(.*?)»/g, side));
    const checked = (source) => check({ ...identifySource(source), source }, undefined, { workspace });
    assertFails(checked(wrong), '', message);
    assertPasses(checked(right));
  });

test('a CDS type has the name of its file, and needs 7.58', () => {
  const target = { kind: 'cds_type', name: 'ZX', source: type('abap.int4') };
  assertFails(check({ ...target, name: 'ZY' }), '', /defines ZX, not ZY/);
  assertFails(check(target, undefined, { language: languageOf({ release: '7.57' }) }), '', /needs 7\.58/);
});

test('the command line gives each a result of its own, in a folder and by name', async () => {
  const cwd = tempFolder({
    '.abapgit.xml': dotAbapGit(),
    'src/za.drty.acds': 'define type za : abap.int1 enum {\n  none = initial;\n  many = 300;\n}',
    'src/zb.drty.acds': 'define type zb : abap.int1',
    'src/zc.drty.acds': 'define type zc : zb',
    'src/zd.dsfd.acds': 'define scalar function zd returns zb',
    'src/ze.dsfd.acds': 'define scalar function ze returns zb',
    ...Object.fromEntries(['za.drty', 'zb.drty', 'zd.dsfd'].map((stem) => [`src/${stem}.json`, '{}'])),
    'src/ze.dsfd.json': '{',
  });
  const { code, stdout } = await runCli(['check', '.', '--format=json'], { cwd });
  const results = JSON.parse(stdout).results.map(({ object_type, name, verdict, check_result }) =>
    [object_type, name, verdict, ...check_result.errors.map(({ rule, line }) => `${rule}:${line}`)].join(' '),
  );
  assert.deepEqual(results.sort(), [
    'cds_type ZA failed enumerated_type:3',
    'cds_type ZB passed',
    'cds_type ZC failed file_missing:1',
    'scalar_function ZD passed',
    'scalar_function ZE failed xml_envelope:1',
  ]);
  const named = ['za.drty.acds', 'zb.drty.acds', 'zd.dsfd.json'].map((file) =>
    runCli(['check', `src/${file}`], { cwd }),
  );
  assert.deepEqual([code, ...(await Promise.all(named)).map(({ code }) => code)], [1, 1, 0, 0]);
});
