import type { Logger } from '../common/log.js';
import type { CallRecord } from '../tools/call-record.js';

export function audit(log: Logger, { caller, tool, object, system, verdict, durationMs }: CallRecord): void {
  log.info('call', { caller, tool, object, system, verdict, duration_ms: Math.round(durationMs) });
}
