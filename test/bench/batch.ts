// npm run bench:batch: CheckObjects against the fake ADT server. Needs Linux, for /proc.
import { startFakeAdt } from '../support/fake-adt.js';
import { BUNDLE } from '../support/product.js';
import { atLeast, atMost, figures } from './report.js';
import { median } from './rounds.js';
import { withStdio } from './stdio-client.js';

const TYPES = ['CLAS', 'INTF', 'PROG', 'TABL', 'DOMA', 'DDLS', 'BDEF', 'DTEL'];
const ROUNDS = 5;
const packageCall = (package_name) => ({ name: 'CheckObjects', arguments: { package_name } });

/** Mixed types, 100 to a subpackage, three of them broken. */
function tree(root, count) {
  const packages = Array.from({ length: count / 100 }, (_, i) => ({
    type: 'DEVC',
    name: `${root}_${i}`,
    package: root,
  }));
  const objects = Array.from({ length: count }, (_, i) => ({
    type: TYPES[i % TYPES.length],
    name: `${root}_O${i}`,
    package: `${root}_${Math.floor(i / 100)}`,
    active: [8, 96, 160].includes(i) ? 'UNDEFINED_x' : undefined,
  }));
  return [...packages, ...objects];
}

const classes = Array.from({ length: 200 }, (_, i) => ({ type: 'CLAS', name: `ZCL_${i}`, package: 'ZCLEAN' }));
const sap = await startFakeAdt({ objects: [...tree('Z200', 200), ...tree('Z2000', 2000), ...classes], log: false });
const product = { name: 'abap-check', command: [process.execPath, BUNDLE], env: sap.env };
const single = (class_name) => ({ name: 'CheckClass', arguments: { class_name, version: 'active' } });

const sizes = [200, 2000].map((count) => ({ name: `${count} objects`, count, ms: [], mb: [] }));
for (let round = 0; round < ROUNDS; round++) {
  for (const size of round % 2 ? sizes.toReversed() : sizes) {
    await withStdio(product, async ({ call, peakMb }) => {
      await call(single('ZCL_0'), '"passed"');
      const before = peakMb();
      size.ms.push(await call(packageCall(`Z${size.count}`), `${size.count - 3} passed, 3 failed, 0 not checked`));
      size.mb.push(peakMb() - before);
    });
  }
}
for (const [title, unit] of [
  ['Time', 'ms'],
  ['Added peak memory', 'mb'],
]) {
  const [small, large] = sizes.map((size) => median(size[unit]));
  figures(title, unit, sizes, [small, large]);
  atMost('ten times the objects', large / small, 10);
}

sap.options.latencyMs = 100;
await withStdio(product, async ({ call }) => {
  await call(single('ZCL_0'), '"passed"');
  const before = sap.counters.requests;
  const together = await call(packageCall('ZCLEAN'), '200 passed');
  const requests = sap.counters.requests - before;
  let inTurn = 0;
  for (const { name } of classes) inTurn += await call(single(name), '"passed"');
  figures(
    '200 classes, 100 ms a request',
    'ms',
    [{ name: 'one batch' }, { name: 'one after another' }],
    [together, inTurn],
  );
  atLeast('times faster', inTurn / together, 20);
  atMost('requests', requests, 40);
});
await sap.close();
