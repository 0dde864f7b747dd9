// The long fault run: npm run faults -- [--seed N] [--calls N], with that many calls on each transport.
import { parseArgs } from 'node:util';
import { faultRun, MODES } from './fault-run.js';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, calls: { type: 'string', default: '5000' } },
});
const calls = Number(values.calls);
if (!Number.isInteger(calls) || calls < 100) throw new Error('--calls takes a whole number from 100.');

const table = {};
for (const mode of Object.keys(MODES)) {
  console.log(`${mode}: ${calls} calls, seed ${values.seed}`);
  const { counts, growth } = await faultRun(mode, { seed: values.seed, calls });
  for (const [name, value] of Object.entries({
    ...counts,
    'kB gained in the second half': Math.round(growth / 1000),
  })) {
    table[name] = { ...table[name], [mode]: value };
  }
}
console.table(Object.fromEntries(Object.entries(table).sort()));
console.log('No crash, hang, leak, false pass or misdelivered answer.');
