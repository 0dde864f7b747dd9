import type { AdtClient } from '../adt/client.js';
import type { Fetch } from '../adt/connection/fetch.js';
import { SessionPool } from '../adt/connection/session-pool.js';
import { CheckError } from '../common/errors.js';
import type { Logger } from '../common/log.js';
import type { SapSettings, Settings, SystemSettings } from '../config/settings.js';
import { type Caller, refusedToStrangers, type SapHeaders } from './caller.js';
import { bringsLogon, originIn, systemFromHeaders } from './header-logon.js';
import { invalid, quoted } from './request.js';

/** The system of that name, or the default; undefined when none is configured. */
export function systemNamed(
  { systems, defaultSystem }: SapSettings,
  name: string | undefined,
): SystemSettings | undefined {
  if (name === undefined && (defaultSystem || systems.length === 0)) return defaultSystem;
  const system =
    systems.find((each) => each.name === name) ??
    systems.find((each) => each.name.toLowerCase() === name?.toLowerCase());
  if (system) return system;
  const problem = name === undefined ? 'Several SAP systems are configured' : `There is no system ${quoted(name)}`;
  const names = systems.map((each) => each.name).join(', ');
  throw invalid(names ? `${problem}. Set system to one of ${names}.` : `${problem}: none is configured.`);
}

/** Decides for each call which SAP system it goes to, and as whom. */
export class Systems {
  private readonly settings: Settings;
  private readonly pool: SessionPool;

  constructor(settings: Settings, { log, fetch }: { log: Logger; fetch?: Fetch }) {
    this.settings = settings;
    this.pool = new SessionPool(settings.limits, log, fetch);
  }

  /** Undefined when no system applies. */
  select(name: string | undefined, caller: Caller): AdtClient | undefined {
    const { sap, access, offline } = this.settings;
    if (offline.forced) return undefined;
    const headers = caller.sap;
    const destination = access.allowDestinationHeader ? headers?.destination : undefined;
    if (destination) return this.destination(destination, caller);
    if (headers && bringsLogon(headers)) return this.withHeaderLogon(name, headers, caller);
    const origin = headers && originIn(headers);
    const system = origin ? this.configuredAt(origin, name, headers.client) : systemNamed(sap, name);
    if (origin && !system)
      throw new CheckError('logon', 'x-sap-url needs x-sap-login and x-sap-password, or x-sap-jwt-token.');
    if (system?.client && headers?.client && Number(headers.client) !== Number(system.client)) {
      throw new CheckError(
        'logon',
        `The stored logon is for client ${system.client}. Another x-sap-client needs a logon of its own.`,
      );
    }
    return system && this.stored(system, caller);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private stored(system: SystemSettings, { mayUseStored }: Caller): AdtClient {
    if (!mayUseStored) throw refusedToStrangers('stored SAP logon');
    return this.pool.session(`system ${system.name}`, false, () => system);
  }

  private destination(name: string, caller: Caller): AdtClient {
    const { sap } = this.settings;
    if (!caller.mayUseStored) throw refusedToStrangers('stored SAP logon');
    const configured =
      sap.systems.find((system) => system.name === name) ?? (name === 'default' ? sap.defaultSystem : undefined);
    return configured
      ? this.stored(configured, caller)
      : this.pool.session(`destination ${name}`, false, () => sap.destination(name));
  }

  private configuredAt(
    origin: string,
    name: string | undefined,
    client: string | undefined,
  ): SystemSettings | undefined {
    const { sap } = this.settings;
    const candidates = name === undefined ? [sap.defaultSystem, ...sap.systems] : [systemNamed(sap, name)];
    const system = candidates.find(
      (each) => each?.url === origin && (client === undefined || Number(each.client) === Number(client)),
    );
    if (name !== undefined && candidates[0]?.url !== origin)
      throw invalid(`The header x-sap-url names another system than ${quoted(name)}.`);
    return system;
  }

  private withHeaderLogon(name: string | undefined, headers: SapHeaders, { local }: Caller): AdtClient {
    const { sap, access } = this.settings;
    const named = originIn(headers);
    const configured = named ? this.configuredAt(named, name, undefined) : systemNamed(sap, name);
    const origin = named ?? configured?.url;
    if (!origin) throw invalid('No SAP system is configured, so the header x-sap-url must name one.');
    if (!configured && !local && !access.allowedSapUrls.includes(origin)) {
      throw new CheckError(
        'refused',
        `x-sap-url may not name ${origin}. The server's operator can add it to --allowed-sap-urls.`,
      );
    }
    const { client, language, jwt, login, password } = headers;
    const key = JSON.stringify([origin, configured?.name, client, language, jwt, login, password]);
    return this.pool.session(key, true, () =>
      systemFromHeaders(headers, origin, configured, configured?.network ?? sap.network()),
    );
  }
}
