// Runs the scenarios of the MCP conformance suite that apply to a server with tools only, against the built bundle.
// Its two tools-call scenarios are left out: they pass without their fixture tools.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { nodeBinary } from '../../build/node-base.mjs';
import { npm } from '../../build/npm.mjs';
import { hostTarget } from '../../build/targets.mjs';
import { tempFolder } from '../support/product.js';
import { spawnService } from '../support/service.js';

const SUITE = '@modelcontextprotocol/conformance';
const VERSION = '0.1.16';
const ALWAYS = ['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection'];
const MODES = [
  { name: 'stateless', flags: [], scenarios: ALWAYS },
  { name: 'sessions', flags: ['--http-sessions'], scenarios: [...ALWAYS, 'server-sse-multiple-streams'] },
];

// The suite does not run on Node 20, so it is no devDependency.
const node = nodeBinary(hostTarget());
const folder = tempFolder({ 'package.json': '{}' });
npm(['install', '--ignore-scripts', `${SUITE}@${VERSION}`], folder);

async function passes(url, scenario) {
  const args = [join(folder, 'node_modules', SUITE, 'dist/index.js'), 'server', '--url', url, '--scenario', scenario];
  const child = spawn(node, args, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'], timeout: 120_000 });
  const [chunks, [code]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  const output = Buffer.concat(chunks).toString();
  // A scenario that skips all its checks exits with 0 too.
  const passed = code === 0 && /Passed: ([1-9]\d*)\/\1, 0 failed/.test(output);
  if (!passed) console.log(output);
  return passed;
}

for (const { name, flags, scenarios } of MODES) {
  const service = await spawnService(['--transport=http', '--port=0', ...flags]);
  try {
    for (const scenario of scenarios) {
      const passed = await passes(service.url, scenario);
      console.log(`${passed ? 'passed' : 'FAILED'}  ${scenario} (${name})`);
      if (!passed) process.exitCode = 1;
    }
  } finally {
    await service.stop();
  }
}
