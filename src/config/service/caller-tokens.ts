// A slip here must stop start-up: it would otherwise become a token that is easy to guess.
import { existsSync } from 'node:fs';
import { splitLines } from '../../common/text.js';
import { absolutePath, readText } from '../formats/files.js';
import type { AccessSettings } from '../settings.js';

const STRONG_LENGTH = 16;
const NAMED_TOKEN = /^([\w.@-]+)(?:\s*[=:]\s*|\s+)["']?([^\s"'=#][^\s"']*)["']?(?:\s+#.*)?$/;
const BARE_TOKEN = /^[\w.~+/-]{16,}={0,2}$/;
const LOOKS_LIKE_PATH = /^(\.{1,2}|~|[a-zA-Z]:)[/\\]|^[a-z_./\\-]*[/\\][a-z_.-]*$|\.(txt|env|tokens|json|ya?ml|conf)$/;
const LOOKS_LIKE_VARIABLE = /^(\$\{.*\}|\$(env:)?[A-Z_]+|%\w+%)$/;

function namedTokens(text: string, file: string): AccessSettings['tokens'] {
  const tokens: AccessSettings['tokens'] = [];
  const lines = splitLines(text)
    .map((line, index) => ({ line: line.trim(), where: `${file}:${index + 1}` }))
    .filter(({ line }) => line !== '' && !line.startsWith('#'));
  for (const { line, where } of lines) {
    const bare = lines.length === 1 && BARE_TOKEN.test(line) ? line : undefined;
    const [, name = 'token', token = bare] = NAMED_TOKEN.exec(line) ?? [];
    if (!token || /[^!-~]/.test(token)) throw new Error(`${where}: expected name=token, in ASCII and without blanks`);
    if (tokens.some((known) => known.token === token)) throw new Error(`${where}: two callers have the same token`);
    tokens.push({ name, token });
  }
  if (tokens.length === 0) throw new Error(`the file ${file} holds no token`);
  return tokens;
}

function singleToken(token: string): AccessSettings['tokens'] {
  if (LOOKS_LIKE_PATH.test(token)) throw new Error('the value looks like a file name, but there is no such file');
  if (LOOKS_LIKE_VARIABLE.test(token)) throw new Error('variables are not expanded here; set MCP_AUTH_TOKEN instead');
  if (/[^!-~]/.test(token)) throw new Error('a token is ASCII, without blanks');
  return [{ name: 'token', token }];
}

export function callerTokens(setting: string, maxBytes: number, warnings: string[]): AccessSettings['tokens'] {
  const file = absolutePath(setting);
  const tokens = existsSync(file) ? namedTokens(readText(file, maxBytes), file) : singleToken(setting);
  if (tokens.some(({ token }) => token.length < STRONG_LENGTH)) {
    const orFile = existsSync(file) ? '' : ' If a file was meant, there is none of that name.';
    warnings.push(`--auth-token: a token of fewer than ${STRONG_LENGTH} characters is easy to guess.${orFile}`);
  }
  return tokens;
}
