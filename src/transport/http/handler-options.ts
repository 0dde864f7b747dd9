import type { IncomingMessage } from 'node:http';
import { CheckError } from '../../common/errors.js';
import { didYouMean } from '../../common/nearest.js';
import { type OidcOptions, oidcFrom } from '../../config/library.js';
import { OIDC } from '../../config/options/access.js';
import type { Settings } from '../../config/settings.js';
import { isObject } from '../json-rpc.js';
import { OIDC_PREFIX } from './callers/identity.js';

/** How a handler in a host's app differs from the defaults of the service. */
export interface HandlerOptions extends OidcOptions {
  /** `http` is Streamable HTTP, and the default. */
  transport?: 'http' | 'sse';
  /** Where clients connect, below the place where the handler is mounted. */
  path?: string;
  /** `sse` only: where clients post their messages. */
  postPath?: string;
  metricsPath?: string;
  sessions?: boolean;
  jsonResponse?: boolean;
  /** Tokens by the name of their caller. */
  tokens?: Record<string, string>;
  /** The host's own authentication, in place of `tokens` and OIDC: the caller's name, or nothing for 401. */
  authenticate?(request: IncomingMessage): string | undefined;
  /** Lets unauthenticated callers from the network use the stored SAP logon and the workspace. */
  allowAnonymous?: boolean;
  /** The only Host headers that pass. Without it: loopback names on loopback, and any on the network. */
  allowedHosts?: string[];
  allowedOrigins?: string[];
}

const LISTS = ['allowedHosts', 'allowedOrigins'];
const KNOWN = [
  ...LISTS,
  ...Object.keys(OIDC),
  'transport',
  'path',
  'postPath',
  'metricsPath',
  'sessions',
  'jsonResponse',
  'tokens',
  'authenticate',
  'allowAnonymous',
  'onCall',
];

/** A misspelt guard must not leave the handler open. */
function assertOptions(options: HandlerOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!KNOWN.includes(name)) throw problem(`Unknown option ${name}.${didYouMean(name, KNOWN)}`);
    if (LISTS.includes(name) && value !== undefined && !Array.isArray(value)) throw problem(`${name} must be a list.`);
  }
  if (options.authenticate?.constructor.name === 'AsyncFunction') throw problem('authenticate must not be async.');
}

export function settingsWithHandler(settings: Settings, options: HandlerOptions): Settings {
  assertOptions(options);
  const { listener, access } = settings;
  const { transport = 'http', allowedHosts, allowedOrigins } = options;
  if (transport !== 'http' && transport !== 'sse') throw problem('transport must be "http" or "sse".');
  if (options.tokens && options.authenticate) throw problem('Give either tokens or authenticate.');
  const oidc = oidcOf(options, settings);
  if (oidc && options.authenticate) throw problem('Give either oidcIssuer or authenticate.');
  const tokens = options.tokens === undefined ? {} : { tokens: tokensOf(options.tokens), tokenFile: undefined };
  if (oidc && tokens.tokens?.some(({ name }) => name.startsWith(OIDC_PREFIX)))
    throw problem(`The name of a token must not begin with "${OIDC_PREFIX}".`);
  return {
    ...settings,
    transport,
    listener: {
      ...listener,
      paths: {
        ...listener.paths,
        [transport]: pathOf('path', options.path) ?? listener.paths[transport],
        post: pathOf('postPath', options.postPath) ?? listener.paths.post,
        metrics: pathOf('metricsPath', options.metricsPath) ?? listener.paths.metrics,
      },
      sessions: options.sessions === true,
      jsonResponse: options.jsonResponse === true,
      dnsProtection: allowedHosts !== undefined,
      allowedHosts: allowedHosts ?? [],
      allowedOrigins: allowedOrigins ?? [],
    },
    access: {
      ...access,
      ...tokens,
      oidc,
      allowAnonymous: options.allowAnonymous === true,
    },
  };
}

function problem(message: string): CheckError {
  return new CheckError('config', `createRequestHandler: ${message}`);
}

/** An issuer read from a variable that is not set must not leave the handler open. */
function oidcOf(options: HandlerOptions, { access, sap }: Settings): Settings['access']['oidc'] {
  const given = Object.fromEntries(Object.entries(options).filter(([name]) => name in OIDC));
  if ('oidcIssuer' in options && !options.oidcIssuer) throw problem('oidcIssuer is empty.');
  return oidcFrom(given, sap) ?? access.oidc;
}

function pathOf(option: string, path: string | undefined): string | undefined {
  if (path === undefined || /^\/[^\s?#]*$/.test(path)) return path;
  throw problem(`${option} must begin with "/" and hold no blank, "?" or "#".`);
}

/** A token read from a variable that is not set must not leave the handler open. */
function tokensOf(tokens: unknown): Settings['access']['tokens'] {
  const entries = isObject(tokens) ? Object.entries(tokens) : [];
  if (entries.length === 0) throw problem('tokens must map one or more names to tokens.');
  return entries.map(([name, token]) => {
    if (typeof token !== 'string' || token.trim() === '') throw problem(`The token of "${name}" is empty.`);
    return { name, token };
  });
}
