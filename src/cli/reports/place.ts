import type { CheckResult } from '../../check/result.js';
import type { Finding } from '../../common/model.js';

/** `file:line:column` as editors and terminals link it, with the object's name where there is no file. */
export function placeOf(result: CheckResult, { file, include, line, column }: Finding): string {
  const where = file ?? (include ? `${result.object_name} (${include})` : result.object_name);
  return [where, line, column].filter((part) => part !== undefined).join(':');
}
