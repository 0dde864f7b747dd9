// The fake ADT server in a process of its own, so that it shares no event loop with the load.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const CLEAN_CLASS = 'ZCL_CLEAN';
export const FINDING_COUNTS = [5000, 50_000];
export const classWithFindings = (count) => `ZCL_FINDINGS_${count}`;

/** The headers of a check run in a session that is logged on. */
async function logOn({ SAP_URL, SAP_CLIENT, SAP_USERNAME, SAP_PASSWORD }) {
  const authorization = `Basic ${btoa(`${SAP_USERNAME}:${SAP_PASSWORD}`)}`;
  const { headers } = await fetch(`${SAP_URL}/sap/bc/adt/core/discovery?sap-client=${SAP_CLIENT}`, {
    headers: { authorization, 'x-csrf-token': 'fetch' },
  });
  return {
    cookie: headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; '),
    'x-csrf-token': headers.get('x-csrf-token'),
    'content-type': 'application/vnd.sap.adt.checkobjects+xml',
    accept: 'application/vnd.sap.adt.checkmessages+xml',
  };
}

export async function startSap(node) {
  const child = fork(join(import.meta.dirname, 'sap-process.ts'), { execPath: node });
  const [env] = await once(child, 'message');
  return { env, sessionHeaders: await logOn(env), stop: () => child.kill() };
}
