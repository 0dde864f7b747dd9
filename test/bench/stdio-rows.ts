import { setTimeout as sleep } from 'node:timers/promises';
import { atLeast, atMost, figures, note } from './report.js';
import { median, rotated } from './rounds.js';
import { CLEAN_CLASS, classWithFindings, FINDING_COUNTS } from './sap.js';
import { withStdio } from './stdio-client.js';

const IDLE_MS = 500;

async function medianOf(count, measure) {
  const times = [];
  while (times.length < count) times.push(await measure());
  return median(times);
}

export async function startup({ floor, bundle, executable, arc1 }) {
  const entrants = [floor, bundle, executable, ...arc1];
  const results = await rotated(entrants, 21, (contender) =>
    withStdio(contender, async ({ startupMs, residentMb }) => {
      await sleep(IDLE_MS);
      return { ms: startupMs, mb: residentMb() };
    }),
  );
  const [ms, mb] = ['ms', 'mb'].map((figure) => results.map((result) => result[figure]));
  figures('Spawn to tools/list', 'ms', entrants, ms);
  atMost('times the floor', ms[1] / ms[0], 2);
  if (arc1.length > 0) atLeast('times faster than arc-1', ms[3] / ms[1], 8);
  note('the executable, times the floor', ms[2] / ms[0]);
  figures('Idle memory', 'MB', entrants, mb);
  atMost('times the floor', mb[1] / mb[0], 1.4);
}

export async function latency({ floor, bundle, arc1 }) {
  const entrants = [floor, bundle, ...arc1];
  const results = await rotated(entrants, 7, (contender) =>
    withStdio(contender, async ({ call }) => {
      const check = () => call(contender.check(CLEAN_CLASS), contender.passed);
      const first = await check();
      await medianOf(1000, check);
      return { first, warm: await medianOf(1000, check) };
    }),
  );
  const [first, warm] = ['first', 'warm'].map((figure) => results.map((result) => result[figure]));
  figures('First check over stdio', 'ms', entrants, first);
  figures('Warm check over stdio', 'ms', entrants, warm);
  atMost('times the floor', warm[1] / warm[0], 1.6);
}

function classOfSize(bytes) {
  const head = `CLASS ${CLEAN_CLASS} DEFINITION PUBLIC.\n  PUBLIC SECTION.\n`;
  const tail = `ENDCLASS.\nCLASS ${CLEAN_CLASS} IMPLEMENTATION.\nENDCLASS.\n`;
  const line = '    " A comment of ordinary length, with <markup> & "quotes".\n';
  return head + line.repeat((bytes - head.length - tail.length) / line.length) + tail;
}

export async function scaling({ bundle }) {
  const pairs = {
    'Findings in one answer': FINDING_COUNTS.map((count) => ({
      name: `${count}:`,
      params: bundle.check(classWithFindings(count)),
      expected: '"verdict":"failed"',
    })),
    'Bytes of source': [500_000, 5_000_000].map((bytes) => ({
      name: `${bytes}:`,
      params: bundle.check(CLEAN_CLASS, { source_code: classOfSize(bytes) }),
      expected: bundle.passed,
    })),
  };
  for (const [title, pair] of Object.entries(pairs)) {
    const results = await withStdio(bundle, ({ call }) =>
      rotated(pair, 15, async ({ params, expected }) => ({ ms: await call(params, expected) })),
    );
    const ms = results.map((result) => result.ms);
    figures(title, 'ms', pair, ms);
    atMost('times as long', ms[1] / ms[0], 12);
  }
}
