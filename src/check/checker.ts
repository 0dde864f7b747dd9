import type { Fetch } from '../adt/connection/fetch.js';
import { CheckError } from '../common/errors.js';
import { type Logger, silentLogger } from '../common/log.js';
import type { UnseenObject } from '../common/model.js';
import type { Settings } from '../config/settings.js';
import { assertSelection, planBatch } from './batch-plan.js';
import { type BatchResult, toBatchResult } from './batch-result.js';
import { LOCAL_CALLER } from './caller.js';
import { type Pulled, type PullJob, pullDefinitions } from './definitions/pull.js';
import { UndecidedChecks } from './new-objects/undecided.js';
import { needsSap, OfflineChecks } from './offline.js';
import { type AtcOptions, type CallOptions, type CheckRequest, normalize, type Selection } from './request.js';
import { type CheckResult, notChecked, type Outcome, toResult } from './result.js';
import { atcOnSap } from './sap/atc.js';
import { checkBatchOnSap } from './sap/batch.js';
import { listOnSap } from './sap/selection.js';
import { checkOnSap } from './sap/single.js';
import { Sap } from './sap/system.js';
import { Systems } from './systems.js';

const NO_REPORT = 'No report came back.';

/** Chooses the engine for each call. A configured system that fails is an error, never a switch to offline. */
export class Checker {
  readonly settings: Settings;
  private readonly systems: Systems;
  private readonly offline: OfflineChecks;
  private readonly undecided: UndecidedChecks;

  constructor(settings: Settings, { log = silentLogger, fetch }: { log?: Logger; fetch?: Fetch } = {}) {
    this.settings = settings;
    this.systems = new Systems(settings, { log, fetch });
    this.offline = new OfflineChecks(settings.offline);
    this.undecided = new UndecidedChecks(this.offline, settings);
  }

  /** Throws a CheckError when there is no report: bad arguments, logon, network, no such object. */
  async check(given: CheckRequest, options: CallOptions = {}): Promise<CheckResult> {
    const request = normalize(given, this.settings.limits.sourceBytes);
    const sap = this.sapFor(options);
    if (!sap) return toResult(request, await this.offline.check(request, options), options);
    const answers = new Map([[request, await checkOnSap(sap, request, options)]]);
    const outcomes = await this.undecided.settle(sap, answers, options, false);
    return toResult(request, outcomes.get(request) ?? notChecked('sap', NO_REPORT), options);
  }

  /** An object that cannot be checked is `not_checked`; only a selection that cannot be listed throws. */
  async checkObjects(selection: Selection, options: CallOptions = {}): Promise<BatchResult> {
    const { limits } = this.settings;
    assertSelection(selection, limits);
    const sap = this.sapFor(options);
    const engine = sap ? 'sap' : 'offline';
    const listing = await (sap ? listOnSap(sap, selection, limits) : this.offline.list(selection, options));
    const { requests, unchecked, unsupported } = planBatch(selection, listing, engine, limits);
    const { outcomes, notes } = sap
      ? await this.checkAllOnSap(sap, requests, options)
      : { outcomes: await this.checkAllOffline(requests, options), notes: [] };
    const results = requests.map((request, index) =>
      toResult(request, outcomes[index] ?? notChecked(engine, NO_REPORT), options),
    );
    return toBatchResult([...results, ...unchecked], unsupported, notes);
  }

  async runAtc(selection: Selection, options: AtcOptions = {}): Promise<BatchResult> {
    const { limits, tools } = this.settings;
    if (!tools.atc) throw new CheckError('refused', 'ATC runs are turned off here (--disable-atc).');
    assertSelection(selection, limits);
    const sap = this.sapFor(options);
    if (!sap) throw needsSap('ATC');
    const listing = await listOnSap(sap, selection, limits);
    const { requests, unchecked, unsupported } = planBatch(selection, listing, 'sap', limits);
    return toBatchResult([...(await atcOnSap(sap, requests, limits.sapParallel, options)), ...unchecked], unsupported);
  }

  async pull(jobs: PullJob[], seeds: UnseenObject[], options: CallOptions): Promise<Pulled> {
    const sap = this.sapFor(options);
    if (!sap) throw needsSap('pull');
    return pullDefinitions(sap, this.offline, this.settings.limits, jobs, seeds, options);
  }

  /** Logs off from SAP and stops the embedded engine. */
  async close(): Promise<void> {
    await Promise.all([this.systems.close(), this.offline.close()]);
  }

  private checkAllOffline(requests: CheckRequest[], options: CallOptions): Promise<Outcome[]> {
    const sap = options.definitionsFromSap && this.sapFor({ ...options, offline: false });
    return sap ? this.undecided.checkWithDefinitions(sap, requests, options) : this.offline.checkAll(requests, options);
  }

  private async checkAllOnSap(
    sap: Sap,
    requests: CheckRequest[],
    options: CallOptions,
  ): Promise<{ outcomes: (Outcome | undefined)[]; notes: string[] }> {
    const { answers, notes } = await checkBatchOnSap(sap, requests, this.settings.limits.sapParallel, options);
    const outcomes = await this.undecided.settle(sap, answers, options, true);
    return { outcomes: requests.map((request) => outcomes.get(request)), notes };
  }

  private sapFor({ system, caller = LOCAL_CALLER, signal, offline, onSystem }: CallOptions): Sap | undefined {
    const client = offline ? undefined : this.systems.select(system, caller);
    if (!client) return undefined;
    onSystem?.(client.system);
    return new Sap(client, this.settings.limits.nesting, signal);
  }
}
