import { startFakeAdt } from '../support/fake-adt.js';
import { CLEAN_CLASS, classWithFindings, FINDING_COUNTS } from './sap.js';

const broken = FINDING_COUNTS.map((count) => ({
  type: 'CLAS',
  name: classWithFindings(count),
  active: Array.from({ length: count }, (_, line) => `    total = UNDEFINED_${line}.\n`).join(''),
}));
const sap = await startFakeAdt({ log: false, objects: [{ type: 'CLAS', name: CLEAN_CLASS }, ...broken] });

// Large answers are worked out once: the fake's own time would hide how the product's grows.
const answers = new Map();
sap.intercept(({ method, body }, { usual }) => {
  if (method !== 'POST' || (body.length < 100_000 && !body.includes('zcl_findings'))) return undefined;
  if (!answers.has(body)) answers.set(body, usual());
  return answers.get(body);
});

process.on('disconnect', () => process.exit());
process.send(sap.env);
