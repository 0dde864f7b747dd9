import assert from 'node:assert/strict';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { settingsFrom } from '../../src/config/library.js';
import { OfflineEngine } from '../../src/offline/engine.js';
import { tempFolder } from '../support/product.js';
import { aClass, assertFails, assertPasses, check, errorsOf } from './harness.js';

function engineWith(settings = {}) {
  const engine = new OfflineEngine({ ...settingsFrom({}).offline, ...settings });
  after(() => engine.close());
  return engine;
}

const engine = engineWith();
const A = { kind: 'class', name: 'ZCL_A' };
const CALLER = aClass({ body: 'NEW zcl_b( )->run( ).' });
const CALLED = aClass({ name: 'zcl_b' });
const RENAMED = CALLED.replaceAll('run', 'go');
const HUGE = {
  kind: 'program',
  name: 'Z',
  source: `REPORT z.\n${'DATA(a) = VALUE t( ( b = 1 ) ( b = 2 ) ).\n'.repeat(100_000)}`,
};

test('an edit is seen at the next call, in dependents too', async () => {
  const workspace = tempFolder({ 'zcl_a.clas.abap': CALLER, 'zcl_b.clas.abap': CALLED });
  const checkA = async () => (await engine.check([A], { workspace }))[0];
  assertPasses(await checkA());
  writeFileSync(join(workspace, 'zcl_b.clas.abap'), RENAMED);
  assertFails(await checkA(), 'run', /has no method/);
  rmSync(join(workspace, 'zcl_b.clas.abap'));
  assert.deepEqual((await checkA()).unverified, ['ZCL_B']);
  writeFileSync(join(workspace, 'zcl_b.clas.abap'), RENAMED);
  assertFails(await checkA(), 'run', /has no method/);
});

test('unsaved source is seen by the other targets of its call, and by no later call', async () => {
  const workspace = tempFolder({ 'zcl_a.clas.abap': CALLER, 'zcl_b.clas.abap': CALLED });
  const [report] = await engine.check([A, { kind: 'class', name: 'ZCL_B', source: RENAMED }], { workspace });
  assertFails(report, 'run', /has no method/);
  assertPasses((await engine.check([A], { workspace }))[0]);
});

test('a large batch keeps its order', async () => {
  const targets = Array.from({ length: 151 }, (_, index) => ({
    kind: 'program',
    name: 'Z',
    source: `REPORT z.${'\n'.repeat(index)} nope = 1.`,
  }));
  const reports = await engine.check(targets);
  assert.deepEqual(
    reports.map(({ findings }) => findings[0].line - 1),
    [...targets.keys()],
  );
});

test('an object that exhausts the memory is not checked, and the others are', async () => {
  const sound = { ...A, source: aClass() };
  const reports = await engineWith({ memoryMb: 64 }).check([sound, HUGE, sound]);
  assert.deepEqual(
    reports.map(({ status }) => status),
    ['checked', 'not_checked', 'checked'],
  );
  assert.match(reports[1].statusText, /--offline-memory/);
});

test('an object that takes too long is not checked', async () => {
  const [report] = await engineWith({ timeoutMs: 1 }).check([HUGE]);
  assert.equal(report.status, 'not_checked');
  assert.match(report.statusText, /--offline-timeout/);
});

test('a slow call holds up no other, and can be cancelled', async () => {
  const controller = new AbortController();
  const slow = assert.rejects(engine.check([HUGE, HUGE, HUGE], { signal: controller.signal }), { kind: 'cancelled' });
  assertPasses((await engine.check([{ ...A, source: aClass() }]))[0]);
  controller.abort();
  await slow;
});

test('every encoding and line end gives the same finding', () => {
  const text = aClass({ body: "DATA(lv_a) = 'Größe €' && lv_nope." });
  const windows1252 = Buffer.from(text.replace('€', '\x80'), 'latin1');
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const [plain, ...others] = [
    text,
    `\ufeff${text}`,
    text.replaceAll('\n', '\r\n'),
    windows1252,
    utf16,
    Buffer.from(utf16).swap16(),
  ].map((content) => check(A, { 'ZCL_A.CLAS.ABAP': content }).findings);
  assert.deepEqual([plain[0].line, plain[0].column], [9, 27]);
  for (const findings of others) assert.deepEqual(findings, plain);
});

test('nothing outside the workspace is read through a link or a name', async () => {
  const outside = tempFolder({ 'zcl_a.clas.abap': aClass() });
  const workspace = tempFolder();
  symlinkSync(outside, join(workspace, 'linked'), 'junction');
  symlinkSync(join(outside, 'zcl_a.clas.abap'), join(workspace, 'zcl_a.clas.abap'));
  const reports = await engine.check([A, { kind: 'class', name: join(outside, 'zcl_a') }], { workspace });
  assert.deepEqual(
    reports.map(({ status }) => status),
    ['missing', 'missing'],
  );
});

test('dependency folders are seen, but not checked', () => {
  const settings = { dependencies: [tempFolder({ 'zcl_b.clas.abap': RENAMED })] };
  assertFails(check(A, { 'zcl_a.clas.abap': CALLER }, settings), 'run', /has no method/);
  assert.equal(check({ kind: 'class', name: 'ZCL_B' }, {}, settings).status, 'missing');
});

test('each copy of an object is checked', () => {
  const report = check(A, { 'a/zcl_a.clas.abap': aClass(), 'b/zcl_a.clas.abap': aClass({ body: 'lv_nope = 1.' }) });
  assert.deepEqual(
    errorsOf(report).map(({ file }) => file),
    ['b/zcl_a.clas.abap'],
  );
});

test('an object with a statement that was skipped is not checked, and names the statement', async () => {
  const source =
    'REPORT z.\nDEFINE ping.\n  pong.\nEND-OF-DEFINITION.\nDEFINE pong.\n  ping.\nEND-OF-DEFINITION.\nping.\n';
  const [report] = await engine.check([{ kind: 'program', name: 'Z', source }]);
  assert.deepEqual([report.status, errorsOf(report)], ['not_checked', []]);
  assert.match(report.statusText, /statement in line 8 \(ping\.\)/);
});

test('a loose file is seen by its object, but never in place of abapGit files', () => {
  assertFails(check(A, { 'zcl_a.clas.abap': CALLER, 'copy.aclass': RENAMED }), 'run', /has no method/);
  assertPasses(check(A, { 'zcl_a.clas.abap': CALLER, 'copy.aclass': RENAMED, 'zcl_b.clas.abap': CALLED }));
});
