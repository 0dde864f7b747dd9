import assert from 'node:assert/strict';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as modern from '@modelcontextprotocol/client';
import * as modernStdio from '@modelcontextprotocol/client/stdio';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { ListRootsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { createChecker } from '../../src/index.js';
import { aClass } from '../offline/harness.js';
import { checkerWith, connected, started } from '../support/checker.js';
import { BUNDLE, cleanEnvironment, connectStdio, repository, runCli, tempFolder } from '../support/product.js';

const INFO = { name: 'test', version: '1' };
const B = 'src/zcl_b.clas.abap';
const CHECKOUT = {
  '.abapgit.xml': '<a/>',
  '.env.local': 'SECRET=hunter2',
  'src/zcl_a.clas.abap': aClass({ body: 'NEW zcl_b( )->run( ).' }),
  [B]: aClass({ name: 'zcl_b' }),
  'src/zcl_sub.clas.abap':
    'CLASS zcl_sub DEFINITION PUBLIC INHERITING FROM zcl_b. ENDCLASS.\nCLASS zcl_sub IMPLEMENTATION. ENDCLASS.',
  'src/zfar.prog.abap': 'REPORT zfar.\nNEW zcl_sub( )->run( ).',
  'src/zother.prog.abap': 'REPORT zother.\n" not zcl_b\nWRITE nope.',
};
const verdicts = ({ results }) => results.map(({ verdict, object_name }) => `${verdict} ${object_name}`).sort();

function toolsOf(client) {
  const call = (name, args) => client.callTool({ name, arguments: args });
  return {
    result: async (name, args) => {
      const { structuredContent, content } = await call(name, args);
      assert.ok(structuredContent, content[0].text);
      return structuredContent;
    },
    refusal: async (name, args) => {
      const { isError, content } = await call(name, args);
      assert.ok(isError, content[0].text);
      return content[0].text;
    },
  };
}

test('started in a checkout without flags: edit a file, check it by path and by changed, and get nothing outside', async (t) => {
  const root = repository(CHECKOUT);
  const { result, refusal } = toolsOf(await started(t, connectStdio([], {}, { cwd: join(root, 'src') })));
  assert.equal((await result('CheckObjects', { changed: 'HEAD' })).verdict, 'passed');

  writeFileSync(join(root, B), aClass({ name: 'zcl_b', body: 'nope = 1.' }));
  const { verdict, class_name, check_result } = await result('CheckClass', { file_path: B });
  assert.deepEqual(
    [verdict, class_name, check_result.errors[0].file, check_result.errors[0].line],
    ['failed', 'ZCL_B', B, 9],
  );

  writeFileSync(join(root, B), CHECKOUT[B].replaceAll('run', 'go'));
  assert.equal((await result('CheckClass', { file_path: join(root, B) })).verdict, 'passed');
  const changed = await result('CheckObjects', { changed: 'HEAD', full: 'True' });
  assert.deepEqual(verdicts(changed), ['failed ZCL_A', 'failed ZFAR', 'passed ZCL_B', 'passed ZCL_SUB']);
  const { stdout } = await runCli(['check', '--changed=HEAD', '--format=json'], { cwd: root });
  assert.deepEqual(changed.results, JSON.parse(stdout).results);

  rmSync(join(root, B));
  const [user] = (await result('CheckObjects', { changed: 'HEAD' })).results;
  assert.match(user.check_result.errors[0].text, /zcl_b.*does not exist/);

  const outside = tempFolder({ 'zcl_a.clas.abap': aClass() });
  symlinkSync(outside, join(root, 'linked'), 'junction');
  for (const path of [join(outside, 'zcl_a.clas.abap'), '../none.abap', 'linked/zcl_a.clas.abap', 'linked/none.abap']) {
    assert.match(await refusal('CheckClass', { file_path: path }), /outside the workspace/);
    assert.match(await refusal('CheckObjects', { paths: [path] }), /outside the workspace/);
  }
});

test('a file that is not what the call says, and a path under another name, are refused', async (t) => {
  const { result, refusal } = toolsOf(await started(t, connectStdio([], {}, { cwd: tempFolder(CHECKOUT) })));
  for (const [tool, args, reason] of [
    ['CheckClass', { file_path: B, class_name: 'ZCL_A' }, /holds the class ZCL_B, not ZCL_A/],
    ['CheckProgram', { file_path: B }, /CheckClass/],
    ['CheckClass', { file_path: B, source_code: 'x' }, /not both/],
    ['CheckClass', { file_path: 'src' }, /no file/],
    ['CheckClass', { file_path: 'none.clas.abap' }, /has no file/],
    ['CheckProgram', { file_path: '.env.local', program_name: 'Z' }, /holds no ABAP object/],
    ['CheckClass', { class_name: 'ZCL_B', filePath: 'x' }, /as file_path/],
    ['CheckClass', { class_name: 'ZCL_B', target: B }, /as file_path/],
    ['CheckClass', { class_name: B }, /as file_path/],
    ['CheckClass', { class_name: 'ZCL_B', source_code: B }, /as file_path/],
    ['CheckDomain', { domain_name: 'ZD', file_path: 'zd.doma.xml' }, /paths of CheckObjects/],
    ['CheckObjects', { paths: [1] }, /list of strings/],
  ])
    assert.match(await refusal(tool, args), reason);
  for (const paths of [[B], B, JSON.stringify([B])])
    assert.deepEqual((await result('CheckObjects', { paths })).also_passed, ['class:ZCL_B']);
});

test('arguments may be null, or JSON text', async () => {
  const line = (id, args) =>
    `${JSON.stringify({ jsonrpc: '2.0', id, method: 'tools/call', params: { name: 'CheckClass', arguments: args } })}\n`;
  const input = line(1, null) + line(2, JSON.stringify({ file_path: B }));
  const { stdout } = await runCli([], { cwd: tempFolder(CHECKOUT), input });
  assert.match(stdout, /class_name is required.*ZCL_B has no syntax errors/s);
});

test("the workspace is the client's root, and follows it", async (t) => {
  const [first, second] = [tempFolder({ [B]: CHECKOUT[B] }), tempFolder({ 'z.prog.abap': 'REPORT z.' })];
  let roots = [first];
  const client = new Client(INFO, { capabilities: { roots: { listChanged: true } } });
  client.setRequestHandler(ListRootsRequestSchema, () => ({
    roots: roots.map((root) => ({ uri: pathToFileURL(root).href })),
  }));
  const { result, refusal } = toolsOf(await started(t, connectStdio([], {}, { client })));
  assert.equal((await result('CheckClass', { class_name: 'ZCL_B' })).verdict, 'passed');
  assert.match(await refusal('CheckProgram', { file_path: join(second, 'z.prog.abap') }), /outside/);
  roots = [first, second];
  await client.sendRootsListChanged();
  assert.equal((await result('CheckProgram', { file_path: 'z.prog.abap' })).verdict, 'passed');
});

test('a client of 2026-07-28 is asked for its root too', async (t) => {
  const client = new modern.Client(INFO, {
    capabilities: { roots: {} },
    versionNegotiation: { mode: { pin: '2026-07-28' } },
  });
  client.setRequestHandler('roots/list', () => ({ roots: [{ uri: pathToFileURL(tempFolder(CHECKOUT)).href }] }));
  const launch = {
    command: process.execPath,
    args: [BUNDLE],
    cwd: tempFolder(),
    env: cleanEnvironment(),
    stderr: 'ignore',
  };
  await client.connect(new modernStdio.StdioClientTransport(launch));
  t.after(() => client.close());
  assert.equal((await toolsOf(client).result('CheckClass', { file_path: B })).verdict, 'passed');
});

test('without a workspace, or the right to it, no file is read', async (t) => {
  const cwd = repository({ 'z.prog.abap': 'REPORT z.' });
  const { refusal } = toolsOf(await started(t, connectStdio([], {}, { cwd })));
  assert.match(await refusal('CheckProgram', { file_path: 'z.prog.abap' }), /--workspace/);
  const checker = checkerWith(t, { workspace: cwd });
  const stranger = { caller: { name: 'anonymous', mayUseStored: false, local: false } };
  const refused = { kind: 'refused', message: /--oidc-issuer/ };
  await assert.rejects(checker.check({ filePath: 'z.prog.abap' }, stranger), refused);
  for (const selection of [{ paths: ['.'] }, { changed: 'HEAD' }])
    await assert.rejects(checker.checkObjects(selection, stranger), refused);
});

test('the library takes files, and its packages hold the loose ones that a folder does', async (t) => {
  const files = { [B]: CHECKOUT[B], 'src/mine.abap': 'REPORT zmine.\nWRITE nope.', 'src/top.txt': 'DATA a TYPE i.' };
  const checker = createChecker({ workspace: tempFolder(files) });
  t.after(() => checker.close());
  assert.equal((await checker.check({ filePath: B })).verdict, 'passed');
  for (const selection of [{ paths: ['src'] }, { package: 'SRC' }])
    assert.deepEqual(verdicts(await checker.checkObjects(selection)), [
      'failed ZMINE',
      'not_checked top.txt',
      'passed ZCL_B',
    ]);
});

test('with SAP, the file is checked and not the stored copy; its users are checked offline', async (t) => {
  const workspace = repository({
    ...CHECKOUT,
    'src/zg.fugr.xml': '<a/>',
    'src/zg.fugr.z_one.abap': 'FUNCTION z_one.\nENDFUNCTION.',
    'src/zg.fugr.z_two.abap': 'FUNCTION z_two.\nUNDEFINED_x.\nENDFUNCTION.',
  });
  const objects = [
    { type: 'CLAS', name: 'ZCL_B' },
    ...['Z_ONE', 'Z_TWO'].map((name) => ({ type: 'FUGR/FF', name, group: 'ZG' })),
  ];
  const { checker, sap } = await connected(t, { objects, settings: { workspace } });
  writeFileSync(join(workspace, B), `${CHECKOUT[B].replaceAll('run', 'go')}* UNDEFINED_x`);
  const { engine, verdict, check_result } = await checker.check({ filePath: B });
  assert.deepEqual([engine, verdict, check_result.errors[0].file], ['sap', 'failed', B]);
  const { results } = await checker.checkObjects({ changed: 'HEAD' });
  assert.deepEqual(results.map((each) => `${each.engine} ${each.verdict} ${each.object_name}`).sort(), [
    'offline failed ZCL_A',
    'offline failed ZFAR',
    'offline passed ZCL_SUB',
    'sap failed ZCL_B',
  ]);
  const group = await checker.check({ kind: 'function_group', filePath: 'src/zg.fugr.xml' });
  assert.deepEqual(
    [group.object_name, group.check_result.errors[0].file, sap.writes],
    ['ZG', 'src/zg.fugr.z_two.abap', []],
  );
});

test("a file in a hidden folder is checked, and not the workspace's copy of it", async (t) => {
  const hidden = '.worktrees/a/src/zcl_b.clas.abap';
  const checker = checkerWith(t, {
    workspace: tempFolder({ ...CHECKOUT, [hidden]: aClass({ name: 'zcl_b', body: 'nope.' }) }),
  });
  assert.equal((await checker.check({ filePath: hidden })).check_result.errors[0].file, hidden);
});

test('loose files have users, and are users', async (t) => {
  const workspace = repository({ 'a.aclass': CHECKOUT['src/zcl_a.clas.abap'], 'zcl_b.abap': CHECKOUT[B] });
  const checker = checkerWith(t, { workspace });
  writeFileSync(join(workspace, 'zcl_b.abap'), CHECKOUT[B].replaceAll('run', 'go'));
  assert.deepEqual(verdicts(await checker.checkObjects({ changed: 'HEAD' })), ['failed ZCL_A', 'passed ZCL_B']);
  rmSync(join(workspace, 'zcl_b.abap'));
  assert.deepEqual(verdicts(await checker.checkObjects({ changed: 'HEAD' })), ['failed ZCL_A']);
});

test('the stored object never passes in place of what lies deeper in an argument, or of an empty fence', async (t) => {
  const client = await connectStdio([], {}, { cwd: tempFolder(CHECKOUT) });
  t.after(() => client.close());
  const { refusal, result } = toolsOf(client);
  const refused = (args) => refusal('CheckClass', { class_name: 'zcl_b', ...args });
  for (const options of [{ file_path: B }, [{ at: [B] }], JSON.stringify({ file_path: B })])
    assert.match(await refused({ options }), /"options" seems to name a file/);
  assert.match(await refused({ input: { body: CHECKOUT[B] } }), /"input" seems to hold source/);
  for (const source_code of ['```abap\n```', '\u001a']) assert.match(await refused({ source_code }), /is blank/);
  const source_code = `Here it is:\n\`\`\`abap\n${CHECKOUT[B]}\n\`\`\``;
  const chat = await result('CheckClass', { class_name: 'zcl_b', source_code });
  assert.deepEqual([chat.verdict, /Line 2 is a Markdown fence/.test(chat.notes)], ['failed', true]);
});

test('files that define the same name each get their own verdict, in any order', async () => {
  const cwd = tempFolder({ [B]: CHECKOUT[B], 'src/copy.abap': aClass({ name: 'zcl_b', body: 'nope = 1.' }) });
  for (const targets of [['src'], ['src/copy.abap', B], [B, 'src/copy.abap']]) {
    const { code, stdout } = await runCli(['check', ...targets], { cwd });
    assert.equal(code, 1);
    assert.match(stdout, /^FAILED .*, src\/copy.abap\)\n {2}src\/copy.abap:/m);
    assert.match(stdout, /^PASSED .*, src\/zcl_b.clas.abap\)$/m);
  }
});
