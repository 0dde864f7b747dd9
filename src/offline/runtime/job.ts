// The messages between the engine and its workers.
import type { Definitions, Target } from '../../common/model.js';
import type { Language } from '../release.js';

/** The worker answers with one report for each of `indices`, in order. */
export interface Job {
  /** All targets of the call: each sees the unsaved source of the others. */
  targets: Target[];
  indices: number[];
  workspace: string | undefined;
  dependencies: string[];
  definitions?: Definitions;
  language: Partial<Language>;
  completeNamespaces: string[];
  sourceBytes: number;
  encoding?: string;
  /** The path of SAP's list of release states. */
  releasedApis?: string;
}
