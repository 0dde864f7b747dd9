import { Checker } from '../../src/check/checker.js';
import { settingsFrom } from '../../src/config/library.js';
import { startFakeAdt } from './fake-adt.js';

export function systemAt({ env }, more = {}) {
  return { url: env.SAP_URL, client: env.SAP_CLIENT, username: env.SAP_USERNAME, password: env.SAP_PASSWORD, ...more };
}

/** A server that is closed when the test ends. */
export async function started(t, server) {
  const running = await server;
  t.after(() => running.close());
  return running;
}

export function checkerWith(t, options, parts) {
  const checker = new Checker(settingsFrom(options), parts);
  t.after(() => checker.close());
  return checker;
}

/** A fake system with the sound class ZCL_A besides `objects`, and a checker in this process that uses it. */
export async function connected(t, { objects = [], system, settings, ...fake } = {}) {
  const sap = await started(t, startFakeAdt({ ...fake, objects: [{ type: 'CLAS', name: 'ZCL_A' }, ...objects] }));
  const checker = checkerWith(t, { system: systemAt(sap, system), ...settings });
  const check = (request = {}, options = {}) => checker.check({ kind: 'class', name: 'ZCL_A', ...request }, options);
  return { sap, checker, check };
}

export const isCheckRun = ({ path }) => path.endsWith('/checkruns');
