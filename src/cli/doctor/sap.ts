import { concernsOneRequest, ifAnswered } from '../../adt/answers.js';
import { ADT_ROOT, type AdtClient } from '../../adt/client.js';
import { NoCsrfToken } from '../../adt/connection/logon.js';
import { supportedCollections } from '../../adt/discovery.js';
import { faultOfHost, type Host } from '../../check/new-objects/host.js';
import { OBJECT_TYPES, supports } from '../../check/object-types.js';
import type { CheckRequest } from '../../check/request.js';
import { toResult } from '../../check/result.js';
import { checkOnSap } from '../../check/sap/single.js';
import { Sap } from '../../check/sap/system.js';
import { CLASS_INCLUDES } from '../../common/model.js';
import type { Limits, Logon } from '../../config/settings.js';
import type { Probe } from './steps.js';

// Every release has it, and ABAP Cloud may use it.
const TRIAL: CheckRequest = { kind: 'class', name: 'CL_ABAP_TYPEDESCR', version: 'active' };
const MEANS = { bearer: 'the token', certificate: 'the client certificate', cookies: 'the cookies' };

function hostProbe(client: AdtClient, limits: Limits, kind: Host['kind']): Record<string, Probe> {
  const name = client.hosts?.[kind];
  if (!name) return {};
  const probe: Probe = async () => {
    const sap = new Sap(client, limits.nesting, undefined);
    const fault = await faultOfHost(sap, { kind, name });
    if (fault) throw new Error(`${fault} Name an empty, active ${kind} with --host-${kind}`);
    const parts = kind === 'class' ? CLASS_INCLUDES : [];
    const faults = await Promise.all(parts.map((part) => faultOfHost(sap, { kind, name }, part)));
    const detail = faults.filter(Boolean).join(' ');
    if (detail)
      return { status: 'warning', detail: `${detail} A class with such an include goes to the offline engine` };
    return `${name} passes a sound text, and fails a broken one at its line`;
  };
  return { [`Host ${kind}`]: probe };
}

export function sapProbes(
  client: AdtClient,
  logon: Logon,
  limits: Limits,
  trial: CheckRequest = TRIAL,
): Record<string, Probe> {
  let missingToken: NoCsrfToken | undefined;
  return {
    async Logon() {
      await client.request({ method: 'GET', path: `${ADT_ROOT}/core/discovery`, accept: '*/*' }).catch((error) => {
        if (error instanceof NoCsrfToken) missingToken = error;
        else if (!concernsOneRequest(error)) throw error;
      });
      return `SAP accepts ${logon.kind === 'basic' ? `the password of ${logon.user}` : MEANS[logon.kind]}`;
    },
    'CSRF token': async () => (missingToken ? Promise.reject(missingToken) : 'Received'),
    async 'Object types'() {
      const collections = await ifAnswered(supportedCollections(client));
      if (!collections?.size)
        return { status: 'warning', detail: 'The discovery document cannot be read, so they are unknown' };
      const lacking = OBJECT_TYPES.filter((type) => !supports(type, collections)).map(({ label }) => label);
      if (lacking.length === 0) return `All ${OBJECT_TYPES.length} are supported`;
      const supported = OBJECT_TYPES.length - lacking.length;
      return {
        status: 'warning',
        detail: `${supported} of ${OBJECT_TYPES.length} are supported. This release lacks: ${lacking.join(', ')}`,
      };
    },
    async 'Trial check'() {
      const outcome = await checkOnSap(new Sap(client, limits.nesting, undefined), trial, {});
      if ('declined' in outcome) throw new Error(outcome.declined);
      const { verdict, message } = toResult(trial, outcome);
      if (verdict !== 'not_checked') return message;
      return {
        status: trial === TRIAL ? 'warning' : 'failed',
        detail: `${message} Name another object: abap-check doctor class:NAME`,
      };
    },
    ...hostProbe(client, limits, 'class'),
    ...hostProbe(client, limits, 'interface'),
  };
}
