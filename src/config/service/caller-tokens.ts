// A slip here must let nobody in: it would otherwise become a token that is easy to guess.
import { existsSync, statSync } from 'node:fs';
import { messageOf } from '../../common/errors.js';
import { splitLines } from '../../common/text.js';
import { absolutePath, readText } from '../formats/files.js';
import type { AccessSettings, CallerToken, TokenFileContent } from '../settings.js';

/** From this length on, a token is taken to be beyond guessing. */
export const STRONG_LENGTH = 32;

const NAMED_TOKEN = /^([\w.@-]+)(?:\s*[=:]\s*|\s+)["']?([^\s"'=#][^\s"']*)["']?(?:\s+#.*)?$/;
const BARE_TOKEN = /^[\w.~+/-]{16,}={0,2}$/;
const LOOKS_LIKE_PATH = /^(\.{1,2}|~|[a-zA-Z]:)[/\\]|^[a-z_./\\-]*[/\\][a-z_.-]*$|\.(txt|env|tokens|json|ya?ml|conf)$/;
const LOOKS_LIKE_VARIABLE = /^(\$\{.*\}|\$(env:)?[A-Z_]+|%\w+%)$/;

/** A file of one line may hold a token without a name. */
function tokensIn(text: string, file: string, mayBeBare: boolean): TokenFileContent {
  const tokens: CallerToken[] = [];
  const faults: string[] = [];
  const lines = splitLines(text)
    .map((line, index) => ({ line: line.trim(), where: `${file}:${index + 1}` }))
    .filter(({ line }) => line !== '' && !line.startsWith('#'));
  for (const { line, where } of lines) {
    const bare = mayBeBare && lines.length === 1 && BARE_TOKEN.test(line) ? line : undefined;
    const [, name = 'token', token = bare] = NAMED_TOKEN.exec(line) ?? [];
    if (!token || /[^!-~]/.test(token)) faults.push(`${where}: expected name=token, in ASCII and without blanks`);
    else if (tokens.some((known) => known.token === token)) faults.push(`${where}: two callers have the same token`);
    else tokens.push({ name, token });
  }
  return { tokens, faults: lines.length > 0 ? faults : [`the file ${file} holds no token`] };
}

function singleToken(token: string): CallerToken[] {
  if (LOOKS_LIKE_PATH.test(token)) throw new Error('the value looks like a file name, but there is no such file');
  if (LOOKS_LIKE_VARIABLE.test(token)) throw new Error('variables are not expanded here; set MCP_AUTH_TOKEN instead');
  if (/[^!-~]/.test(token)) throw new Error('a token is ASCII, without blanks');
  return [{ name: 'token', token }];
}

export function shortTokenWarnings(tokens: CallerToken[]): string[] {
  return tokens
    .filter(({ token }) => token.length < STRONG_LENGTH)
    .map(
      ({ name }) =>
        `The token of "${name}" has fewer than ${STRONG_LENGTH} characters: it is easy to guess, and is refused while others from its address guess.`,
    );
}

export function callerTokens(
  setting: string,
  maxBytes: number,
  warnings: string[],
): Pick<AccessSettings, 'tokens' | 'tokenFile'> {
  const path = absolutePath(setting);
  if (!existsSync(path)) {
    const tokens = singleToken(setting);
    const orFile = 'If a file was meant, there is none of that name.';
    warnings.push(...shortTokenWarnings(tokens).map((warning) => `--auth-token: ${warning} ${orFile}`));
    return { tokens };
  }
  const { tokens, faults } = tokensIn(readText(path, maxBytes), path, true);
  if (faults.length > 0) throw new Error(faults.join('; '));
  warnings.push(...shortTokenWarnings(tokens).map((warning) => `--auth-token: ${warning}`));
  // In a file of named tokens, a name whose token was deleted must not become the token.
  const mayBeBare = tokens[0]?.name === 'token';
  const read = (): TokenFileContent => {
    try {
      return tokensIn(readText(path, maxBytes), path, mayBeBare);
    } catch (error) {
      return { tokens: [], faults: [messageOf(error)] };
    }
  };
  // A pipe can be read only once.
  return statSync(path).isFile() ? { tokens, tokenFile: { path, read } } : { tokens };
}
