// npm run bench -- [row…] [--without-arc-1]. Needs Linux, for /proc. Exits with 1 when a target is missed.
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../../build/files.mjs';
import { nodeBinary } from '../../build/node-base.mjs';
import { npm } from '../../build/npm.mjs';
import { hostTarget } from '../../build/targets.mjs';
import { createAuthority } from '../support/certificates.js';
import { arc1, bundle, floor, overTls, product } from './contenders.js';
import { endurance, streams, throughput } from './http-rows.js';
import { startSap } from './sap.js';
import { latency, scaling, startup } from './stdio-rows.js';

const ROWS = { startup, latency, throughput, endurance, streams, scaling };

const { values, positionals } = parseArgs({
  options: { 'without-arc-1': { type: 'boolean' } },
  allowPositionals: true,
});
const rows = positionals.length > 0 ? positionals : Object.keys(ROWS);
const unknown = rows.find((row) => !Object.hasOwn(ROWS, row));
if (unknown) throw new Error(`There is no row ${unknown}. Choose from ${Object.keys(ROWS).join(', ')}.`);
const anyOf = (...names) => names.some((name) => rows.includes(name));

const host = hostTarget();
const node = nodeBinary(host);
if (anyOf('startup', 'throughput')) npm(['run', 'package'], ROOT);

const sap = await startSap(node);
const contenders = {
  floor: floor(node, sap),
  bundle: bundle(node, sap),
  https: overTls(bundle(node, sap), createAuthority()),
  executable: product('executable', [join(ROOT, 'dist-bin', host.file)], sap),
  arc1: anyOf('startup', 'latency', 'throughput') && !values['without-arc-1'] ? [arc1(node, sap)] : [],
};
console.log(`Node ${host.version}; ${cpus().length} × ${cpus()[0].model}; load average ${loadavg()[0]}\n`);
try {
  for (const row of rows) await ROWS[row](contenders);
} finally {
  sap.stop();
}
