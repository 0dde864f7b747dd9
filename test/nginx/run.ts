// Proves examples/nginx/nginx.conf: two replicas behind it, one stopped under load, and no call lost.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { Agent } from 'node:http';
import { dirname, join } from 'node:path';
import { freePort } from '../support/loopback.js';
import { tempFolder } from '../support/product.js';
import { spawnService, startSap } from '../support/service.js';
import { checkClass, checkedName, eventually, exchange } from '../transport/harness.js';

const CLIENTS = 16;
const CALLS = 3000;
const TOKEN = 'token-of-the-proof';
const CLASSES = Array.from({ length: CLIENTS }, (_, index) => `ZCL_CLIENT_${index}`);

async function startNginx(replicas) {
  const port = await freePort();
  const ports = { 3100: port, 3101: new URL(replicas[0].url).port, 3102: new URL(replicas[1].url).port };
  const example = readFileSync(join(import.meta.dirname, '../../examples/nginx/nginx.conf'), 'utf8');
  const folder = tempFolder({ 'nginx.conf': example.replace(/(?<=:)310[012]/g, (listed) => ports[listed]) });
  // Started by root, nginx works as another user.
  for (const path of [folder, dirname(folder)]) chmodSync(path, 0o755);
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-g', 'daemon off;'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const log = child.stderr.toArray();
  await once(child, 'spawn');
  const health = `http://127.0.0.1:${port}/mcp/health`;
  await eventually(async () => {
    if (child.exitCode !== null) throw new Error(`nginx did not start: ${await log}`);
    return exchange(health, { method: 'GET' }).catch(() => false);
  });
  return { url: new URL(new URL(replicas[0].url).pathname, health), stop: () => child.kill('SIGTERM') };
}

const answeredBy = ({ stderr }) => stderr.match(/ call .*verdict=passed/g)?.length ?? 0;
const running = [];
try {
  const sap = await startSap(CLASSES, 10);
  running.push(sap);
  const flags = ['--transport=http', '--port=0', '--rate-limit=0', `--auth-token=${TOKEN}`];
  for (const _ of [1, 2]) running.push(await spawnService(flags, { env: sap.env }));
  const [, leaving, staying] = running;
  const nginx = await startNginx([leaving, staying]);
  running.push(nginx);

  const options = { agent: new Agent({ keepAlive: true }), headers: { authorization: `Bearer ${TOKEN}` } };
  let sent = 0;
  await Promise.all(
    CLASSES.map(async (name) => {
      while (sent < CALLS) {
        if (++sent === CALLS / 3) void leaving.stop();
        // Half the calls ask for progress, and so for a stream.
        const streamed = sent % 2 === 0;
        const answer = await exchange(nginx.url, {
          ...options,
          body: checkClass(name, 1, streamed ? { progressToken: 1 } : {}),
        });
        assert.equal(answer.status, 200, answer.text);
        const reply = streamed ? answer.messages.at(-1) : answer.json;
        assert.equal(reply?.result?.structuredContent?.verdict, 'passed', answer.text);
        assert.equal(checkedName(reply), name);
      }
    }),
  );
  assert.deepEqual([await leaving.stop(), await staying.stop()], [0, 0]);
  const shares = [answeredBy(leaving), answeredBy(staying)];
  assert.ok(shares[0] > 0 && shares[0] < CALLS / 2, `The stopped replica answered ${shares[0]} calls.`);
  console.log(`${CALLS} calls, none lost: ${shares[0]} by the replica that was stopped, ${shares[1]} by the other.`);
} finally {
  for (const part of running.reverse()) await part.stop();
}
