import { once } from 'node:events';
import { createServer } from 'node:net';
import { version } from '#embedded';
import { LOCAL_CALLER } from '../../check/caller.js';
import { Checker } from '../../check/checker.js';
import { invalid } from '../../check/request.js';
import { Systems, systemNamed } from '../../check/systems.js';
import { silentLogger } from '../../common/log.js';
import { printable } from '../../common/text.js';
import type { Invocation } from '../../config/load.js';
import type { ListenerSettings, Settings } from '../../config/settings.js';
import { bind } from '../../transport/http/listener.js';
import { daysLeft, EXPIRY_WARNING_DAYS, loadCertificate } from '../../transport/http/tls/certificate.js';
import { namedTarget } from '../check/targets.js';
import { toJson } from '../reports/json.js';
import { networkProbes } from './network.js';
import { oidcProbes } from './oidc.js';
import { sapProbes } from './sap.js';
import { type Probe, type Step, walk } from './steps.js';

const NO_SYSTEM =
  'None is configured, so checks run offline. To connect, set SAP_URL, SAP_CLIENT, SAP_USERNAME and SAP_PASSWORD, or pass --env-path';

async function certificateStep({ tls }: ListenerSettings): ReturnType<Probe> {
  if (!tls) return 'None: the service speaks plain HTTP. --tls-cert and --tls-key turn on HTTPS';
  const { expires } = loadCertificate(tls);
  const days = daysLeft(expires);
  if (days < 0) throw new Error(`It expired on ${expires.toISOString()}. Renew it`);
  return {
    status: days < EXPIRY_WARNING_DAYS ? 'warning' : 'ok',
    detail: `It fits its key, and is valid until ${expires.toISOString()}`,
  };
}

async function portStep(listener: ListenerSettings): Promise<string> {
  const server = createServer();
  await bind(server, listener);
  await once(server.close(), 'close');
  return `${listener.host}:${listener.port} is free`;
}

async function offlineStep(settings: Settings): Promise<string> {
  const checker = new Checker(settings);
  const source = 'INTERFACE zif_doctor PUBLIC.\n  METHODS run.\nENDINTERFACE.\n';
  const result = await checker
    .check({ kind: 'interface', name: 'ZIF_DOCTOR', source }, { offline: true })
    .finally(() => checker.close());
  if (!result.success) throw new Error(result.message);
  return `It checks source text${settings.offline.workspace ? `, and objects in ${settings.offline.workspace}` : ''}`;
}

async function systemSteps({ settings, values, operands }: Invocation): Promise<Step[]> {
  const [operand] = operands;
  const trial = operand === undefined ? undefined : namedTarget(operand);
  if (operand !== undefined && !trial) throw invalid('doctor takes an object for its trial check as type:NAME.');
  const chosen = values.system === undefined ? undefined : systemNamed(settings.sap, values.system);
  const none: Step = {
    step: 'SAP system',
    status: 'warning',
    detail: values.offline ? 'Ignored: --offline' : NO_SYSTEM,
  };
  const steps = settings.sap.systems.length > 0 ? [] : [none];
  const systems = new Systems(settings, { log: silentLogger });
  for (const system of chosen ? [chosen] : settings.sap.systems) {
    const client = systems.select(system.name, LOCAL_CALLER);
    const probes = { ...networkProbes(system), ...(client && sapProbes(client, system.logon, settings.limits, trial)) };
    steps.push(...(await walk(probes, system.name)));
  }
  await systems.close();
  return steps;
}

async function stepsOf(invocation: Invocation): Promise<Step[]> {
  const { settings, problems } = invocation;
  const steps: Step[] = [
    ...problems.errors.map((detail) => ({ step: 'Settings', status: 'failed', detail }) as const),
    ...[...new Set(problems.warnings)].map((detail) => ({ step: 'Settings', status: 'warning', detail }) as const),
  ];
  if (problems.errors.length > 0) return steps;
  steps.push(...(await systemSteps(invocation)), ...(await walk({ 'Offline engine': () => offlineStep(settings) })));
  const { oidc } = settings.access;
  if (oidc) steps.push(...(await walk(oidcProbes(oidc, settings))));
  if (settings.transport === 'stdio') return steps;
  steps.push(...(await walk({ 'Service certificate': () => certificateStep(settings.listener) })));
  return [...steps, ...(await walk({ 'Service port': () => portStep(settings.listener) }))];
}

export async function runDoctor(invocation: Invocation): Promise<number> {
  const { format } = invocation.values;
  if (format !== 'text' && format !== 'json') throw invalid('doctor takes --format text or json.');
  if (invocation.flags.server) throw invalid('doctor looks at this machine. To try a service, run check --server URL.');
  const { origins } = invocation.problems;
  const steps = await stepsOf(invocation);
  const ok = steps.every(({ status }) => status !== 'failed');
  const lines = [
    `abap-check ${version} on Node ${process.versions.node}, ${process.platform} ${process.arch}`,
    '',
    ...origins.map(({ name, value, origin }) => `${name} = ${value}  (${origin})`),
    ...(origins.length > 0 ? [''] : []),
    ...steps.map(
      ({ status, system, step, detail }) =>
        `${status.toUpperCase().padEnd(8)}${system ? `[${system}] ` : ''}${step}: ${detail}`,
    ),
  ];
  process.stdout.write(
    format === 'json' ? toJson({ ok, version, settings: origins, steps }) : `${lines.map(printable).join('\n')}\n`,
  );
  return ok ? 0 : 1;
}
