import { splitLines } from '../../common/text.js';
import { LineError } from '../problems.js';

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)\s*=/;

/** No escapes and no variables. A "#" ends a bare value only after a blank, and a quoted one never. */
function valueIn(rest: string): string {
  const text = rest.trim();
  const quote = text.charAt(0);
  if (quote === '"' || quote === "'") {
    const closing = new RegExp(`${quote}(?:$|\\s+#)`).exec(text.slice(1));
    if (closing) return text.slice(1, closing.index + 1);
  }
  const comment = rest.search(/\s#/);
  return (comment < 0 ? rest : rest.slice(0, comment)).trim();
}

/** The last of two equal keys wins. Lines of other programs may have any form; only ours must be assignments. */
export function parseEnvFile(text: string): Map<string, { value: string; line: number }> {
  const entries = new Map<string, { value: string; line: number }>();
  for (const [index, raw] of splitLines(text).entries()) {
    const line = raw.trim();
    const [assignment, key] = ASSIGNMENT.exec(line) ?? [];
    if (assignment && key) entries.set(key, { value: valueIn(line.slice(assignment.length)), line: index + 1 });
    else if (/^(?:(?:export|set)\s+|\$env:)?SAP_/i.test(line)) throw new LineError(index + 1, 'expected KEY=value');
  }
  return entries;
}

/** The same text with these keys set, in place where they stand already. */
export function withEnvValues(text: string, values: Record<string, string>): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  let result = text;
  for (const [key, value] of Object.entries(values)) {
    const existing = new RegExp(`^([ \\t]*(?:export[ \\t]+)?${key}[ \\t]*=[ \\t]*)[^\\s#]*`, 'gm');
    if (existing.test(result)) result = result.replace(existing, (_, start: string) => start + value);
    else result += `${result === '' || result.endsWith('\n') ? '' : lineEnd}${key}=${value}${lineEnd}`;
  }
  return result;
}
