import { realpathSync } from 'node:fs';
import { wholeOf } from '../../check/batch-plan.js';
import { type BatchResult, mergeBatches, toBatchResult } from '../../check/batch-result.js';
import { Checker } from '../../check/checker.js';
import type { AtcOptions } from '../../check/request.js';
import { type Engine, notChecked, toResult } from '../../check/result.js';
import { systemNamed } from '../../check/systems.js';
import { CheckError } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import type { Invocation } from '../../config/load.js';
import { remoteOf } from '../../config/remote.js';
import { jsonReport } from '../reports/json.js';
import { junitReport } from '../reports/junit.js';
import { sarifReport } from '../reports/sarif.js';
import { textReport } from '../reports/text.js';
import { repositoryRoot } from './git.js';
import { type Job, objectKey, wantsAtc } from './jobs.js';
import { withFiles } from './paths.js';
import { progressBar } from './progress-bar.js';
import { planTargets } from './targets.js';

type Runner = (job: Job, options: AtcOptions) => Promise<BatchResult>;

const REPORTS = { text: textReport, json: jsonReport, sarif: sarifReport, junit: junitReport };
const EXIT_CODES = { passed: 0, failed: 1, not_checked: 2 };

function runnerFor({ values, settings }: Invocation, checker: Checker): Runner {
  const atc = wantsAtc(values);
  const remote = remoteOf(values, settings.access);
  return async ({ selection: selected, workspace, offline }, options) => {
    const selection = { ...selected, version: values.checkVersion };
    if (remote && !offline)
      return (await import('../remote.js')).checkRemotely(remote, atc ? 'RunAtc' : 'CheckObjects', selection, options);
    // Only a strict check needs SAP for files that the engine checks.
    const call = { ...options, workspace, offline, definitionsFromSap: offline && options.strict && !remote };
    return atc ? checker.runAtc(selection, call) : checker.checkObjects(selection, call);
  };
}

/** A job that fails as a whole still shows in the report, so that no consumer of it takes it for clean. */
function failedJob({ selection }: Job, engine: Engine, error: unknown): BatchResult {
  if (!(error instanceof CheckError)) throw error;
  const results = (selection.objects.length > 0 ? selection.objects : [wholeOf(selection)]).map((object) =>
    toResult(object, notChecked(engine, error.message)),
  );
  return toBatchResult(results, []);
}

function exitCodeOf(batch: BatchResult, maxWarnings: number | undefined): number {
  const warnings = batch.results.reduce((sum, { check_result }) => sum + check_result.warnings.length, 0);
  if (maxWarnings === undefined || warnings <= maxWarnings) return EXIT_CODES[batch.verdict];
  process.stderr.write(`${warnings} warning(s) are more than --max-warnings ${maxWarnings} allows.\n`);
  return EXIT_CODES.failed;
}

export async function runCheck(invocation: Invocation, log: Logger): Promise<number> {
  const { values, settings, color } = invocation;
  const send =
    !values.offline && (values.server !== undefined || systemNamed(settings.sap, values.system) !== undefined);
  const plan = await planTargets(invocation, send);
  const here = realpathSync('.');
  const baseFor = (path: string | undefined): string =>
    (values.format === 'sarif' && (repositoryRoot(path ?? here) ?? repositoryRoot(here))) || here;
  const unchecked = plan.unchecked.map((result) => withFiles(result, undefined, undefined, baseFor(result.file)));
  const batches = [toBatchResult(unchecked, plan.unsupported)];
  const checker = new Checker(settings, { log });
  const bar = progressBar(process.stderr);
  const options = {
    system: values.system,
    fixHints: values.fixHints,
    variant: values.atcVariant,
    strict: (settings.offline.strict && !wantsAtc(values)) || undefined,
    onProgress: bar.show,
  };
  try {
    const run = runnerFor(invocation, checker);
    for (const job of plan.jobs) {
      const batch = await run(job, options).catch((error) =>
        failedJob(job, send && !job.offline ? 'sap' : 'offline', error),
      );
      const base = baseFor(job.workspace);
      const results = batch.results.map((result) => {
        if (job.note) result.notes = [job.note, ...(result.notes ?? [])];
        return withFiles(
          result,
          plan.files.get(objectKey(result.object_type, result.object_name)),
          job.workspace,
          base,
        );
      });
      batches.push({ ...batch, results });
    }
  } finally {
    bar.clear();
    await checker.close();
  }
  const batch = mergeBatches(batches);
  process.stdout.write(REPORTS[values.format](batch, color));
  const nothingChanged = values.changed !== undefined && batch.results.length === 0;
  return nothingChanged ? 0 : exitCodeOf(batch, values.maxWarnings);
}
