// Finds the SAP systems that are configured.

import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { CheckError } from '../../common/errors.js';
import { didYouMean } from '../../common/nearest.js';
import { Problems } from '../problems.js';
import { path } from '../readers.js';
import type { SapSettings, SystemSettings } from '../settings.js';
import type { SystemEntry } from '../sources/config-file.js';
import { systemOf, systemTypeOf } from '../system.js';
import type { Values } from '../values.js';
import { type Connection, sharedPart } from './connection-keys.js';
import { ConnectionReader, connectionFile, type ReadContext } from './connection-reader.js';
import { baseFolder, namedConnectionFile, readDestination } from './destinations.js';
import { NEEDS_NATIVE_CODE } from './logon.js';
import { networkOf } from './network.js';

const DEFAULT_NAME = 'default';
const ENVIRONMENT = 'the environment';

type Hosts = Pick<SystemSettings, 'hostClass' | 'hostInterface'>;

function hostsOf(preferred: Hosts, fallback: Hosts): Hosts {
  return {
    hostClass: preferred.hostClass ?? fallback.hostClass,
    hostInterface: preferred.hostInterface ?? fallback.hostInterface,
  };
}

class Finder {
  private readonly values: Values;
  private readonly variables: Connection;
  private readonly context: ReadContext;

  constructor(values: Values, variables: Connection, problems: Problems) {
    this.values = values;
    this.variables = variables;
    this.context = { problems, maxBytes: values.configBytes };
  }

  /** The first of --mcp, --env-path, --env, and the variables together with ./.env. */
  defaultSystem(useLocalFile: boolean): SystemSettings | undefined {
    const { mcp, envPath, env, authBrokerPath } = this.values;
    if (mcp && mcp !== DEFAULT_NAME) return this.destination(mcp, mcp, '--mcp');
    const named = envPath ?? (env && namedConnectionFile(baseFolder(authBrokerPath), env));
    if (!named) return useLocalFile ? this.unnamedSystem() : this.systemInVariables();
    if (!envPath && env && !existsSync(named) && existsSync(env)) {
      this.context.problems.errors.push(
        `--env names a stored file, and there is no ${named}. Did you mean --env-path ${env}?`,
      );
      return undefined;
    }
    const connection = this.file(named);
    if (!connection) return undefined;
    return this.system(
      DEFAULT_NAME,
      { ...(this.namesOtherSystem(connection) ? {} : this.variables), ...connection },
      named,
      named,
    );
  }

  entry({ name, origin, envPath, destination, connection }: SystemEntry): SystemSettings | undefined {
    if (destination) return this.destination(name, destination, origin, connection);
    if (!envPath) return this.system(name, connection, origin);
    const file = this.context.problems.attempt(origin, () => path.read(envPath));
    const stored = file && this.file(file);
    return stored ? this.system(name, { ...stored, ...connection }, file, file) : undefined;
  }

  destination(name: string, destination: string, origin: string, own: Connection = {}): SystemSettings | undefined {
    const base = baseFolder(this.values.authBrokerPath);
    const found = this.context.problems.attempt(origin, () => readDestination(base, destination, this.context));
    return found && this.system(name, { ...found.connection, ...own }, found.origin, found.file);
  }

  reader(connection: Connection, origin: string): ConnectionReader {
    return new ConnectionReader({ ...sharedPart(this.variables), ...connection }, origin, this.context);
  }

  private unnamedSystem(): SystemSettings | undefined {
    const { problems } = this.context;
    const file = resolve('.env');
    const connection = existsSync(file) && statSync(file).isFile() ? this.file(file) : undefined;
    if (!connection || !Object.keys(connection).some((key) => key.startsWith('SAP_'))) return this.systemInVariables();
    if (this.namesOtherSystem(connection)) {
      problems.warnings.push(`${file} is ignored, because the variable SAP_URL names another system.`);
      return this.systemInVariables();
    }
    // The folder may be someone else's repository.
    if (connection.SAP_PASSWORD_COMMAND) {
      problems.errors.push(
        `${connection.SAP_PASSWORD_COMMAND.origin}: a command runs only from a file that you name. Pass --env-path .env`,
      );
    }
    return this.system(DEFAULT_NAME, { ...connection, ...this.variables }, file, file);
  }

  private systemInVariables(): SystemSettings | undefined {
    const { SAP_URL, SAP_USERNAME, SAP_PASSWORD, SAP_JWT_TOKEN } = this.variables;
    return (
      (SAP_URL ?? SAP_USERNAME ?? SAP_PASSWORD ?? SAP_JWT_TOKEN) &&
      this.system(DEFAULT_NAME, this.variables, ENVIRONMENT)
    );
  }

  /** Then neither lends the other its credentials. */
  private namesOtherSystem({ SAP_URL }: Connection): boolean {
    const [ours, theirs] = [SAP_URL, this.variables.SAP_URL].map((entry) => entry?.value.replace(/\/$/, ''));
    return ours !== undefined && theirs !== undefined && ours !== theirs;
  }

  private file(file: string): Connection | undefined {
    const { problems, maxBytes } = this.context;
    return problems.attempt(existsSync(file) ? file : 'Connection file', () =>
      connectionFile(file, maxBytes, problems.warnings),
    );
  }

  private system(name: string, connection: Connection, origin: string, tokenFile?: string): SystemSettings {
    const store = tokenFile === undefined ? undefined : { file: tokenFile, create: this.values.unsafe };
    const system = systemOf(name, this.reader(connection, origin), store);
    return { ...system, ...hostsOf(system, this.values) };
  }
}

function chooseDefault(
  systems: SystemSettings[],
  unnamed: SystemSettings | undefined,
  name: string | undefined,
  problems: Problems,
): SystemSettings | undefined {
  if (name === undefined) return unnamed ?? (systems.length === 1 ? systems[0] : undefined);
  const names = systems.map((system) => system.name);
  if (!names.includes(name))
    problems.errors.push(`default-system: there is no system "${name}".${didYouMean(name, names)}`);
  return systems[names.indexOf(name)];
}

export interface SapSources {
  /** The SAP_ keys of the environment. */
  variables: Connection;
  entries: SystemEntry[];
  /** Whether ./.env may be looked at. */
  useLocalFile: boolean;
}

export function sapSettingsOf(values: Values, sources: SapSources, problems: Problems): SapSettings {
  const { variables, entries, useLocalFile } = values.offline
    ? { variables: {}, entries: [], useLocalFile: false }
    : sources;
  const finder = new Finder(values, variables, problems);
  const systemType = systemTypeOf(values.systemType, problems);
  if (values.connectionType === 'rfc' && !values.offline)
    problems.errors.push(`--connection-type: RFC ${NEEDS_NATIVE_CODE}`);
  const found = values.offline ? undefined : finder.defaultSystem(useLocalFile && entries.length === 0);
  const unnamed = found && { ...found, ...hostsOf(values, found), type: systemType ?? found.type };
  const named = entries.flatMap((entry) => finder.entry(entry) ?? []);
  if (named.some(({ name }) => name === unnamed?.name))
    problems.errors.push(`Two systems are named "${unnamed?.name}".`);
  const systems = unnamed ? [unnamed, ...named] : named;
  return {
    systems,
    defaultSystem: values.offline ? undefined : chooseDefault(systems, unnamed, values.defaultSystem, problems),
    systemType,
    // With no system, a proxy variable that we cannot use must not stop offline checks.
    network: () => later((notes) => networkOf(new Finder(values, sources.variables, notes).reader({}, ENVIRONMENT))),
    destination: (name) =>
      later((notes) => new Finder(values, variables, notes).destination(name, name, 'Destination')),
  };
}

/** Reads after start-up, when a problem can only be thrown. */
function later<T>(read: (problems: Problems) => T | undefined): T {
  const problems = new Problems();
  const value = read(problems);
  if (value === undefined || problems.errors.length > 0) throw new CheckError('config', problems.errors.join(' '));
  return value;
}
