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
  try {
    const { counts, growth } = await faultRun(mode, { seed: values.seed, calls });
    const rows = { ...counts, 'kB gained in the second half': Math.round(growth / 1000) };
    for (const [name, value] of Object.entries(rows)) table[name] = { ...table[name], [mode]: value };
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
console.table(Object.fromEntries(Object.entries(table).sort()));
if (!process.exitCode) console.log('No crash, hang, leak, false pass or misdelivered answer.');
