// The library's options: the tables of flags and connection keys, in camel case.
import { didYouMean } from '../common/nearest.js';
import { settingsOf } from './build-settings.js';
import type { ACCESS, OIDC } from './options/access.js';
import type { OFFLINE, SAP } from './options/engines.js';
import type { LIMITS } from './options/general.js';
import type { SERVING } from './options/serving.js';
import { OPTION_ROWS } from './options/table.js';
import { Problems } from './problems.js';
import type { OptionReader } from './readers.js';
import { CONNECTION_KEYS, type Connection, type ConnectionRow, connectionYamlKey } from './sap/connection-keys.js';
import { oidcOf } from './service/oidc.js';
import type { OidcSettings, SapSettings, Settings } from './settings.js';
import type { SystemEntry } from './sources/config-file.js';
import { type Layer, resolveValues, type Values } from './values.js';

type CamelCase<Name> = Name extends `${infer Head}${'-' | '_'}${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name & string;
type Written<Value> = Value extends unknown[] ? string[] : Value extends URL ? string : Value;
type ValueIn<Row> = Row extends { reader: OptionReader<infer Value> } ? Written<Value> : string;
type Rows<Table> = Extract<Table[keyof Table], { flag: string }>;
type OptionsOf<Table> = { [Row in Rows<Table> as CamelCase<Row['flag']>]?: ValueIn<Row> };
type WithoutPrefix<Key> = Key extends `SAP_${infer Rest}` ? Rest : Key & string;

/** The connection keys in camel case, without `SAP_`. */
export type SystemOptions = { url: string } & {
  [Row in ConnectionRow as CamelCase<Lowercase<WithoutPrefix<Row['key']>>>]?: ValueIn<Row>;
};

/** The flags in camel case. Sizes are in bytes, times in milliseconds. */
export interface LibraryOptions
  extends OptionsOf<typeof SAP & typeof OFFLINE & typeof LIMITS>,
    OptionsOf<Pick<typeof SERVING, 'exposition' | 'disableAtc'>>,
    OptionsOf<Pick<typeof ACCESS, 'allowDestinationHeader' | 'allowedSapUrls'>> {
  system?: SystemOptions;
  systems?: Record<string, SystemOptions>;
}

/** A list of one may be written as its entry. */
export type OidcOptions = {
  [Name in keyof OptionsOf<typeof OIDC>]: OptionsOf<typeof OIDC>[Name] | string;
};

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

function valuesOf(options: object, problems: Problems): Values {
  const names = new Map(OPTION_ROWS.map(([name, { flag }]) => [camelCase(flag), name]));
  const layer: Layer = {};
  for (const [name, value, origin] of translate(options, names, problems)) {
    layer[name] = { value: Array.isArray(value) ? value.map(String) : String(value), origin };
  }
  return resolveValues([layer], problems);
}

/** Reads neither the command line, the environment nor ./.env. */
export function settingsFrom({ system, systems = {}, ...options }: LibraryOptions): Settings {
  const problems = new Problems();
  const values = valuesOf({ ...options, defaultSystem: options.defaultSystem || (system && 'default') }, problems);
  const entries = Object.entries({ ...(system && { default: system }), ...systems }).map(([name, each]) =>
    entryOf(name, each, problems),
  );
  const settings = settingsOf(values, { variables: {}, entries, useLocalFile: false }, problems);
  problems.throwIfAny();
  return settings;
}

export function oidcFrom(options: OidcOptions, sap: SapSettings): OidcSettings | undefined {
  const problems = new Problems();
  const oidc = oidcOf(valuesOf(options, problems), sap, problems);
  problems.throwIfAny();
  return oidc;
}
