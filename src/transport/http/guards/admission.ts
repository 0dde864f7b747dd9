import type { IncomingMessage } from 'node:http';
import type { Caller } from '../../../check/caller.js';
import type { Settings } from '../../../config/settings.js';
import type { Authenticator } from '../callers/authentication.js';
import { forwardedFor, sapHeadersOf } from '../messages/headers.js';
import { Refusal } from '../messages/respond.js';
import { HostAndOriginGuard, isLoopbackAddress, namesLoopback } from './host-and-origin.js';
import { RateLimit } from './rate-limit.js';

/** Who can reach the listener. A handler in a host's app cannot know, and judges each connection instead. */
export type Exposure = 'loopback' | 'network' | 'unknown';

export interface Admitted {
  caller: Caller;
  authenticated: boolean;
  /** What the rate limit counts by: the name, or the address of a caller that has none. */
  account: string;
}

const CHALLENGE = { 'WWW-Authenticate': ['Bearer realm="abap-check"', 'Basic realm="abap-check", charset="UTF-8"'] };
const UNAUTHORIZED =
  'Unauthorized. Send a valid token as "Authorization: Bearer <token>", as "X-API-Key: <token>", or as the password of Basic.';

/** The guards that every request passes, in their order. */
export class Admission {
  readonly hostAndOrigin: HostAndOriginGuard;
  readonly rate: RateLimit;
  private readonly exposure: Exposure;
  private readonly authenticate: Authenticator | undefined;
  private readonly allowAnonymous: boolean;

  constructor(settings: Settings, exposure: Exposure, authenticate: Authenticator | undefined) {
    this.hostAndOrigin = new HostAndOriginGuard(settings.listener);
    this.rate = new RateLimit(settings.limits.rate);
    this.exposure = exposure;
    this.authenticate = authenticate;
    this.allowAnonymous = settings.access.allowAnonymous;
  }

  admit(request: IncomingMessage): Admitted {
    const { exposure } = this;
    const loopback = exposure === 'unknown' ? isLoopbackAddress(request.socket.localAddress) : exposure === 'loopback';
    this.hostAndOrigin.checkHost(request, loopback);
    this.hostAndOrigin.checkOrigin(request);

    // A host's function may be untyped, and a promise or `true` must not pass for a name.
    const proved: unknown = this.authenticate?.(request);
    const name = typeof proved === 'string' && proved !== '' ? proved : undefined;
    const account = name === undefined ? `at ${request.socket.remoteAddress}` : `as ${name}`;
    this.rate.take(account);
    if (this.authenticate && name === undefined) throw new Refusal(401, UNAUTHORIZED, CHALLENGE);

    // A proxy in front of loopback opens it to the network.
    const local = loopback && namesLoopback(request) && forwardedFor(request) === undefined;
    const authenticated = name !== undefined;
    const mayUseStored = authenticated || local || exposure === 'loopback' || this.allowAnonymous;
    const caller = { name: name ?? 'anonymous', mayUseStored, local, sap: sapHeadersOf(request) };
    return { caller, authenticated, account };
  }
}
