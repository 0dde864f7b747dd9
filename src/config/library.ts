import { didYouMean } from '../common/nearest.js';
import { settingsOf } from './build-settings.js';
import { OPTION_ROWS } from './options/table.js';
import { Problems } from './problems.js';
import { CONNECTION_KEYS, type Connection, connectionYamlKey } from './sap/connection-keys.js';
import type { Exposition, Settings, SystemType } from './settings.js';
import type { SystemEntry } from './sources/config-file.js';
import { type Layer, resolveValues } from './values.js';

/** The connection keys in camel case, without `SAP_`. */
export interface SystemOptions {
  url: string;
  client?: string;
  language?: string;
  systemType?: SystemType;
  hostClass?: string;
  hostInterface?: string;
  keepSaml?: boolean;
  username?: string;
  password?: string;
  passwordFile?: string;
  passwordCommand?: string;
  jwtToken?: string;
  refreshToken?: string;
  uaaUrl?: string;
  uaaClientId?: string;
  uaaClientSecret?: string;
  certPath?: string;
  certKeyPath?: string;
  certPfxPath?: string;
  certPassphrase?: string;
  cookieFile?: string;
  caFile?: string;
  tlsRejectUnauthorized?: boolean;
  httpsProxy?: string;
  httpProxy?: string;
  noProxy?: string;
  timeoutDefault?: number;
  timeoutCsrf?: number;
  timeoutLong?: number;
}

/** The flags in camel case. Sizes are in bytes, times in milliseconds. */
export interface LibraryOptions {
  system?: SystemOptions;
  systems?: Record<string, SystemOptions>;
  defaultSystem?: string;
  envPath?: string;
  mcp?: string;
  authBrokerPath?: string;
  systemType?: SystemType;
  hostClass?: string;
  hostInterface?: string;
  acceptOffline?: boolean;
  strict?: boolean;
  releasedApis?: string;
  exposition?: Exposition[];
  disableAtc?: boolean;
  workspace?: string;
  offline?: boolean;
  abapRelease?: string;
  abapLanguage?: string;
  dependencies?: string[];
  completeNamespaces?: string[];
  offlineTimeout?: number;
  offlineMemory?: number;
  allowDestinationHeader?: boolean;
  allowedSapUrls?: string[];
  rateLimit?: number;
  maxRequestSize?: number;
  maxSourceSize?: number;
  maxSapAnswerSize?: number;
  maxNesting?: number;
  maxBatchObjects?: number;
  maxFindings?: number;
  maxConnections?: number;
  maxSapRequests?: number;
  maxSapQueue?: number;
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The given members under the table's own names. */
function translate<Name extends string>(
  given: object,
  names: Map<string, Name>,
  problems: Problems,
): [Name, unknown, string][] {
  return Object.entries(given).flatMap(([key, value]): [Name, unknown, string][] => {
    const name = names.get(key);
    if (!name) problems.errors.push(`Unknown option ${key}.${didYouMean(key, names.keys())}`);
    return name && (value ?? '') !== '' ? [[name, value, `option ${key}`]] : [];
  });
}

function entryOf(name: string, system: SystemOptions, problems: Problems): SystemEntry {
  const keys = new Map(CONNECTION_KEYS.map(({ key }) => [camelCase(connectionYamlKey(key)), key]));
  const connection: Connection = {};
  for (const [key, value, origin] of translate(system, keys, problems))
    connection[key] = { value: String(value), origin };
  return { name, origin: `system ${name}`, connection };
}

/** Reads neither the command line, the environment nor ./.env. */
export function settingsFrom({ system, systems = {}, ...options }: LibraryOptions): Settings {
  const problems = new Problems();
  const names = new Map(OPTION_ROWS.map(([name, { flag }]) => [camelCase(flag), name]));
  const layer: Layer = system ? { defaultSystem: { value: 'default', origin: 'option system' } } : {};
  for (const [name, value, origin] of translate(options, names, problems)) {
    layer[name] = { value: Array.isArray(value) ? value.map(String) : String(value), origin };
  }
  const entries = Object.entries({ ...(system && { default: system }), ...systems }).map(([name, each]) =>
    entryOf(name, each, problems),
  );
  const settings = settingsOf(
    resolveValues([layer], problems),
    { variables: {}, entries, useLocalFile: false },
    problems,
  );
  problems.throwIfAny();
  return settings;
}
