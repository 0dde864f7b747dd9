import { nearest } from '../../common/nearest.js';
import type { YamlMap, YamlValue } from '../formats/yaml.js';
import { OPTION_ROWS, type OptionName, yamlKeyOf } from '../options/table.js';
import type { Given, Problems } from '../problems.js';
import { CONNECTION_KEYS, type Connection, connectionYamlKey } from '../sap/connection-keys.js';
import { ADMITTING, emptyGuard, type Layer } from '../values.js';
import { hintOf, isGuard, type Slip, slipOf } from './unknown-names.js';

/** An entry of the `systems` block: a connection file or a destination, and keys of its own. */
export interface SystemEntry {
  name: string;
  origin: string;
  envPath?: string;
  destination?: string;
  connection: Connection;
}

export interface ConfigFile {
  layer: Layer;
  /** The `tls` block of each transport. */
  tls: Record<'http' | 'sse', Layer>;
  systems: SystemEntry[];
}

const BLOCKS = ['http', 'sse', 'http.tls', 'sse.tls'];

function isText(value: YamlValue): value is string {
  return typeof value === 'string';
}

class Interpreter {
  readonly file: ConfigFile = { layer: {}, tls: { http: {}, sse: {} }, systems: [] };
  private readonly places = new Map<string, [Layer, OptionName]>();
  private readonly path: string;
  private readonly problems: Problems;

  constructor(path: string, problems: Problems) {
    this.path = path;
    this.problems = problems;
    for (const [name, option] of OPTION_ROWS) {
      const key = yamlKeyOf(option);
      if (!key?.startsWith('tls.')) this.places.set(key ?? '', [this.file.layer, name]);
      else
        for (const block of ['http', 'sse'] as const) this.places.set(`${block}.${key}`, [this.file.tls[block], name]);
    }
    this.places.delete('');
  }

  options(map: YamlMap, prefix: string): void {
    for (const [name, { value, line }] of map) {
      const key = prefix + name;
      const origin = `${this.path}:${line}: ${key}`;
      const [layer, option] = this.places.get(key) ?? [];
      if (key === 'systems') this.systems(this.block(value, origin));
      else if (BLOCKS.includes(key)) this.options(this.block(value, origin), `${key}.`);
      else if (layer && option) this.set(layer, option, value, origin);
      else this.unknown(origin, this.slipAt(key, value));
    }
  }

  block(value: YamlValue, origin: string): YamlMap {
    if (value instanceof Map) return value;
    if (value !== null) this.problems.errors.push(`${origin}: expected lines of "key: value"`);
    return new Map();
  }

  private set(layer: Layer, option: OptionName, value: YamlValue, origin: string): void {
    const given = this.given(value, origin);
    if (given) layer[option] = given;
    else if (!value && ADMITTING.includes(option)) this.problems.warnings.push(emptyGuard(origin));
  }

  private given(value: YamlValue, origin: string): Given | undefined {
    if (value === null || value === '') return undefined;
    if (isText(value)) return { value, origin };
    if (Array.isArray(value) && value.every((item) => item === null || isText(item)))
      return { value: value.filter(isText), origin };
    this.problems.errors.push(`${origin}: expected a value or a list of values`);
    return undefined;
  }

  /** A guard is also lost when it stands in a block that is unknown. */
  private slipAt(key: string, value: YamlValue): Slip {
    const own = slipOf(key, [...this.places.keys(), ...BLOCKS, 'systems']);
    if (own.guard || !(value instanceof Map)) return own;
    const guarded = [...value].map(([name, inner]) => this.slipAt(name, inner.value)).find(({ guard }) => guard);
    return guarded ? { meant: own.meant ?? guarded.meant, guard: true } : own;
  }

  private unknown(origin: string, slip: Slip): void {
    (slip.guard ? this.problems.errors : this.problems.warnings).push(`${origin}: unknown key.${hintOf(slip)}`);
  }

  private systems(map: YamlMap): void {
    const keys = new Map(CONNECTION_KEYS.map(({ key }) => [connectionYamlKey(key), key]));
    for (const [name, system] of map) {
      const entry: SystemEntry = { name, origin: `${this.path}:${system.line}: system ${name}`, connection: {} };
      for (const [key, { value, line }] of this.block(system.value, entry.origin)) {
        const origin = `${this.path}:${line}: ${key}`;
        const text = this.given(value, origin)?.value.toString();
        const connectionKey = keys.get({ user: 'username', type: 'system-type' }[key] ?? key);
        if (key === 'env-path') entry.envPath = text;
        else if (key === 'mcp') entry.destination = text;
        else if (!connectionKey)
          this.unknown(origin, { meant: nearest(key, [...keys.keys(), 'env-path', 'mcp']), guard: isGuard(key) });
        else if (text !== undefined) entry.connection[connectionKey] = { value: text, origin };
      }
      this.file.systems.push(entry);
    }
  }
}

export function interpretConfig(document: YamlValue, path: string, problems: Problems): ConfigFile {
  const interpreter = new Interpreter(path, problems);
  interpreter.options(interpreter.block(document, `${path}:1`), '');
  const { httpPort, ssePort } = interpreter.file.layer;
  if (ssePort && ssePort.value !== '0' && httpPort?.value === ssePort.value) {
    problems.errors.push(`${ssePort.origin}: must differ from http.port`);
  }
  return interpreter.file;
}
