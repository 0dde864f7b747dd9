// To start without a guard that was asked for is worse than not to start, so a slip in a guard's name is told apart.
import { nearest } from '../../common/nearest.js';

const GUARD = /auth-token|tls|oidc|public-url|allowed-|dns-protection/;
const TOPICS = ['auth', 'token', 'tls', 'cert', 'oidc', 'issuer', 'audience', 'jwks', 'allowed', 'origin', 'dns'];
const FILLERS = ['mcp', 'file', 'path', 'list', 'enable', 'enabled', 'use'];
const SYNONYMS: [RegExp, string][] = [
  [/^(ssl|https|mtls)$/, 'tls'],
  [/^(certs|certificates?)$/, 'cert'],
  [/^(oauth2?|openid|jwt)$/, 'oidc'],
  [/^(tokens|bearer|apikeys?)$/, 'token'],
  [/^authenti\w+$/, 'auth'],
  [/^allow$/, 'allowed'],
  [/^(origins|cors)$/, 'origin'],
  [/^(host|url|scope)s$/, '$1'],
];

export interface Slip {
  /** The known name that was most likely meant. */
  meant?: string;
  /** It is about tokens, TLS, OIDC, or allowed hosts, origins and URLs. */
  guard: boolean;
}

export function isGuard(name: string): boolean {
  return GUARD.test(name.toLowerCase().replaceAll('_', '-'));
}

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/api.key/, 'apikey')
    .replace(/(jwks|issuer).ur[il]/, '$1')
    .split(/[^a-z\d]+/)
    .map((word) => SYNONYMS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), word))
    .filter((word) => word !== '' && !FILLERS.includes(word));
}

/** The guard that holds most of the name's words, if that is more than half of them, or all of its own. */
function guardByWords(name: string, guards: string[]): string | undefined {
  const words = wordsOf(name);
  let best: { guard: string; shared: number } | undefined;
  for (const guard of guards) {
    const own = wordsOf(guard);
    const shared = words.flatMap(
      (word) => (word.length < 4 ? own.find((it) => it === word) : nearest(word, own)) ?? [],
    );
    const fits = shared.length > words.length / 2 || shared.length >= Math.max(own.length, 2);
    if (fits && shared.some((word) => TOPICS.includes(word)) && shared.length > (best?.shared ?? 0))
      best = { guard, shared: shared.length };
  }
  return best?.guard;
}

/** For a flag, YAML key or variable that is none of the `known` ones. */
export function slipOf(name: string, known: string[]): Slip {
  const meant =
    nearest(name, known) ??
    known.find((candidate) => candidate.endsWith(`.${name}`) || name.endsWith(`.${candidate}`)) ??
    guardByWords(name, known.filter(isGuard));
  return { meant, guard: meant !== undefined && isGuard(meant) };
}

export function hintOf({ meant }: Slip): string {
  return meant ? ` Did you mean ${meant}?` : '';
}
