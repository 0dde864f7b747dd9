import { existsSync } from 'node:fs';
import { splitLines } from '../common/text.js';
import { absolutePath, readText } from './files.js';
import type { AccessSettings } from './settings.js';

const LOOKS_LIKE_PATH = /^(\.{1,2}|~|[a-z]:)[/\\]|^\/[\w.-]+\/[\w./-]*$|\.(txt|env|tokens|json|ya?ml|conf)$/i;

function namedTokens(text: string, file: string): AccessSettings['tokens'] {
  const tokens: AccessSettings['tokens'] = [];
  for (const [index, raw] of splitLines(text).entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    // A line without a name is a token, even if base64 padding ends it.
    const [, name = 'token', token = line] =
      /^([\w.@-]+)(?:\s*[=:]\s*|\s+)["']?([^\s"'=][^\s"']*)["']?(?:\s+#.*)?$/.exec(line) ?? [];
    if (/[^!-~]/.test(token)) throw new Error(`${file}:${index + 1}: expected name=token, in ASCII and without blanks`);
    if (tokens.some((known) => known.token === token))
      throw new Error(`${file}:${index + 1}: two callers have the same token`);
    tokens.push({ name, token });
  }
  if (tokens.length === 0) throw new Error(`the file ${file} holds no token`);
  return tokens;
}

/** A mistyped file name must not become a token that is easy to guess. */
export function callerTokens(setting: string, maxBytes: number): AccessSettings['tokens'] {
  const file = absolutePath(setting);
  if (existsSync(file)) return namedTokens(readText(file, maxBytes), file);
  if (LOOKS_LIKE_PATH.test(setting)) throw new Error('the value looks like a file name, but there is no such file');
  if (/[^!-~]/.test(setting)) throw new Error('a token is ASCII, without blanks');
  return [{ name: 'token', token: setting }];
}
