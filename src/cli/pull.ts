import { realpathSync } from 'node:fs';
import { Checker } from '../check/checker.js';
import { definitionsOf, type Entry, hasFiles } from '../check/definitions/gather.js';
import { PulledFolder } from '../check/definitions/pulled-folder.js';
import { needsSap } from '../check/offline.js';
import { invalid } from '../check/request.js';
import { systemNamed } from '../check/systems.js';
import { CheckError, codeOf, messageOf } from '../common/errors.js';
import type { Logger } from '../common/log.js';
import { printable } from '../common/text.js';
import type { Invocation } from '../config/load.js';
import { progressBar } from './check/progress-bar.js';
import { planTargets } from './check/targets.js';

const MAX_FAILURES_SHOWN = 10;
const NAMES_BETWEEN_LINES = 200;

function writing<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (codeOf(error)) throw new CheckError('argument', `--output: ${folder} cannot be written: ${messageOf(error)}`);
    throw error;
  }
}

/** What the folder does not answer, and why. */
function gapsIn(entries: Entry[]): string[] {
  const { absent } = definitionsOf(entries);
  const open = entries.filter((entry) => !entry.failure && !hasFiles(entry) && !absent.includes(entry.name));
  const unverified = [...new Set(open.map(({ name }) => name))].sort();
  return [
    ...(absent.length > 0 ? [`SAP does not have: ${absent.join(', ')}`] : []),
    ...(unverified.length > 0 ? [`SAP gave no definition, so these stay unverified: ${unverified.join(', ')}`] : []),
  ];
}

export async function runPull(invocation: Invocation, log: Logger): Promise<number> {
  const { values, settings, operands } = invocation;
  const { output, system } = values;
  if (!output || operands.length === 0)
    throw invalid('Name the targets and a folder: abap-check pull src --output DIR.');
  if (values.offline || !systemNamed(settings.sap, system)) throw needsSap('pull');
  const folder = writing(output, () => new PulledFolder(output));
  const own = realpathSync(output);
  const { offline } = settings;
  // What the folder holds must count as unseen, or it would never be brought up to date.
  const dependencies = offline.dependencies.filter((each) => realpathSync(each) !== own);
  const plan = await planTargets(invocation, false);
  const checker = new Checker({ ...settings, offline: { ...offline, dependencies } }, { log });
  const bar = progressBar(process.stderr);
  const onProgress = (done: number, total: number): void => {
    if (process.stderr.isTTY) bar.show(done, total);
    else if (done === total || done % NAMES_BETWEEN_LINES === 0)
      process.stderr.write(`Looked up ${done} of ${total} names\n`);
  };
  const { entries, problems } = await checker.pull(plan.jobs, folder.names(), { system, onProgress }).finally(() => {
    bar.clear();
    return checker.close();
  });
  const { written, unchanged, removed } = writing(output, () => folder.update(entries));
  const failures = [
    ...plan.unchecked.map(({ message }) => message),
    ...problems,
    ...entries.flatMap(({ name, failure }) => (failure ? `${name} was not read: ${failure}` : [])).sort(),
  ];
  const lines = [
    ...gapsIn(entries),
    ...failures.slice(0, MAX_FAILURES_SHOWN),
    ...(failures.length > MAX_FAILURES_SHOWN ? [`… and ${failures.length - MAX_FAILURES_SHOWN} more`] : []),
    `${output}: ${written} file(s) written, ${unchanged} unchanged, ${removed} removed.`,
  ];
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
  return failures.length > 0 ? 2 : 0;
}
