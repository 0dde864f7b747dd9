import type { BatchResult } from '../../check/batch-result.js';
import { alertsOf } from './alerts.js';
import { toJson } from './json.js';

const SEVERITIES = { error: 'critical', warning: 'minor', info: 'info' };

/** GitLab's Code Quality report. */
export function gitlabReport(batch: BatchResult): string {
  return toJson(
    alertsOf(batch).map(({ text, ruleId, finding, fingerprint, severity, path, line }) => ({
      description: text,
      check_name: finding.rule ?? ruleId,
      fingerprint,
      severity: SEVERITIES[severity],
      location: { path, lines: { begin: line } },
    })),
  );
}
