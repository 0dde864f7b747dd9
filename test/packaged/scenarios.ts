// What every executable must do, however it is started. Its settings are files in its folder, never variables.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { after, before, it } from 'node:test';
import { ROOT } from '../../build/files.mjs';
import { createAuthority } from '../support/certificates.js';
import { startFakeAdt } from '../support/fake-adt.js';

const CLASSES = [
  { type: 'CLAS', name: 'ZCL_CLEAN' },
  { type: 'CLAS', name: 'ZCL_BROKEN', active: 'total = UNDEFINED_amount.' },
];
const TOKEN = 'a-token-for-this-test-only';
const HELLO = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'test', version: '1' } };

const toolCall = (id, name, args) => ({ jsonrpc: '2.0', id, method: 'tools/call', params: { name, arguments: args } });

function summaryOf(reply) {
  const { verdict, engine } = reply.result?.structuredContent ?? assert.fail(JSON.stringify(reply));
  return `${verdict} by ${engine}`;
}

export async function outcomeOf(child, input = '') {
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}

async function callOverStdio(child, calls) {
  const messages = [{ jsonrpc: '2.0', id: 'hello', method: 'initialize', params: HELLO }, ...calls];
  const { code, stdout, stderr } = await outcomeOf(child, messages.map((m) => `${JSON.stringify(m)}\n`).join(''));
  assert.equal(code, 0, stderr);
  const replies = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return calls.map(({ id }) => replies.find((reply) => reply.id === id));
}

function addressOf(child) {
  return new Promise((resolve, reject) => {
    let log = '';
    child.on('close', () => reject(new Error(`It ended without listening: ${log}`)));
    child.stderr.on('data', (chunk) => {
      log += chunk;
      const url = /(https:\S+)\s/.exec(log)?.[1];
      if (url) resolve(url);
    });
  });
}

/**
 * Copies the target's executable into a read-only folder and declares the tests.
 * `start(executable, args, folder)` returns the child process. Returns the path of the copy.
 */
export function itDoesTheMainJobs(target, start) {
  const folder = mkdtempSync(join(tmpdir(), 'abap-check-executable-'));
  const executable = join(folder, `abap-check${target.suffix}`);
  const run = (...args) => start(executable, args, folder);
  const authority = createAuthority();
  let system;

  before(async () => {
    system = await startFakeAdt({ objects: CLASSES });
    const certificate = authority.server();
    copyFileSync(join(ROOT, 'dist-bin', target.file), executable);
    const connection = Object.entries(system.env).map(([key, value]) => `${key}=${value}\n`);
    const files = { 'sap.env': connection.join(''), 'server.crt': certificate.cert, 'server.key': certificate.key };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    chmodSync(folder, 0o555);
  });
  after(async () => {
    await system.close();
    chmodSync(folder, 0o700);
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  it('checks through ADT over stdio', async () => {
    const calls = CLASSES.map(({ name }, id) => toolCall(id, 'CheckClass', { class_name: name }));
    const replies = await callOverStdio(run('--env-path', 'sap.env'), calls);
    assert.deepEqual(replies.map(summaryOf), ['passed by sap', 'failed by sap']);
  });

  it('checks through ADT over HTTPS', async (t) => {
    const tls = ['--tls-cert', 'server.crt', '--tls-key', 'server.key', '--auth-token', TOKEN];
    const child = run('--env', './sap.env', '--transport', 'http', '--port', '0', ...tls);
    child.stdin.end();
    const closed = once(child, 'close');
    t.after(() => child.kill() && closed);
    const headers = {
      authorization: `Bearer ${TOKEN}`,
      accept: 'application/json, text/event-stream',
      'content-type': 'application/json',
    };
    const post = request(await addressOf(child), { method: 'POST', headers, ca: authority.cert, agent: false });
    post.end(JSON.stringify(toolCall(1, 'CheckClass', { class_name: 'ZCL_BROKEN' })));
    const [response] = await once(post, 'response');
    assert.equal(summaryOf(await json(response)), 'failed by sap');
  });

  it('checks offline', async () => {
    const calls = ['sy-datum', 'nope'].map((operand, id) =>
      toolCall(id, 'CheckProgram', { program_name: 'ZA', source_code: `REPORT za.\nWRITE ${operand}.` }),
    );
    const replies = await callOverStdio(run(), calls);
    assert.deepEqual(replies.map(summaryOf), ['passed by offline', 'failed by offline']);
    assert.equal(replies[1].result.structuredContent.check_result.errors[0].line, 2);
  });

  return executable;
}
