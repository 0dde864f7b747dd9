import { hasNoEffect, isSwitch, OPTION_ROWS, type OPTIONS, type Option, type OptionName } from './options/table.js';
import type { Given, Problems } from './problems.js';
import { hintOf, slipOf } from './sources/unknown-names.js';

/** What one source of settings says. */
export type Layer = Partial<Record<OptionName, Given>>;
export type Environment = Record<string, string | undefined>;

type ValueOf<Row> =
  Row extends Option<infer T> ? (Row extends { default: string } | Option<boolean> ? T : T | undefined) : never;
export type Values = { [Name in OptionName]: ValueOf<(typeof OPTIONS)[Name]> };
export type ValuesIn<Table> = Pick<Values, keyof Table & OptionName>;

const MEANT_FOR_US = /^(MCP|MPC|ABAP_CHECK|OIDC_|AUTH_TOKEN|TLS_(CERT|KEY))/i;

/** A template whose value was not filled in leaves one of these empty, and the server open. */
export const ADMITTING: OptionName[] = ['authToken', 'oidcIssuer'];

export function emptyGuard(origin: string): string {
  return `${origin} is empty, so it keeps nobody out.`;
}

function warnOfSlips(environment: Environment, problems: Problems): void {
  const known = OPTION_ROWS.flatMap(([, { env }]) => env ?? []);
  for (const name of Object.keys(environment).filter((each) => MEANT_FOR_US.test(each) && !known.includes(each))) {
    const slip = slipOf(name, known);
    // Windows ignores the case of a variable's name.
    const isRead = slip.meant === name.toUpperCase() && environment[slip.meant];
    if (slip.guard && !isRead) problems.warnings.push(`The variable ${name} is unknown, and ignored.${hintOf(slip)}`);
  }
}

export function environmentLayer(environment: Environment, problems: Problems): Layer {
  warnOfSlips(environment, problems);
  const layer: Layer = {};
  for (const [name, option] of OPTION_ROWS) {
    const value = option.env && environment[option.env];
    if (value === '' && ADMITTING.includes(name)) problems.warnings.push(emptyGuard(`The variable ${option.env}`));
    if (!value) continue;
    if (!isSwitch(option) || name === 'requireClientCert' || /^true$/i.test(value))
      layer[name] = { value, origin: `variable ${option.env}` };
    else if (!/^(false|0)$/i.test(value)) problems.warnings.push(`${option.env} is ignored: only "true" turns it on.`);
  }
  return layer;
}

/** The first layer that has an option decides, but a file's `false` does not turn off a variable's switch. */
export function resolveValues(layers: Layer[], problems: Problems): Values {
  const values: Record<string, unknown> = {};
  for (const [name, option] of OPTION_ROWS) {
    let value: unknown;
    for (const layer of layers) {
      const given = layer[name];
      if (!given) continue;
      value = problems.attempt(given.origin, () => option.reader.read(given.value));
      if (value === false && layer !== layers[0]) continue;
      problems.record(option.flag, given, option.secret);
      if (hasNoEffect(option)) problems.warnings.push(`${given.origin}: ${option.help}.`);
      break;
    }
    const fallback = isSwitch(option) ? 'false' : option.default;
    values[name] = value ?? (fallback === undefined ? undefined : option.reader.read(fallback));
  }
  return values as Values;
}

/** Those of one table, so that a new row reaches the settings by itself. */
export function valuesIn<Table extends object>(table: Table, values: Values): ValuesIn<Table> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => name in table)) as ValuesIn<Table>;
}
