import type { IncomingMessage } from 'node:http';
import type { Caller } from '../../../check/caller.js';
import type { Settings } from '../../../config/settings.js';
import type { Authentication } from '../callers/authentication.js';
import type { Identity } from '../callers/identity.js';
import { forwardedFor, sapHeadersOf } from '../messages/headers.js';
import { Refusal } from '../messages/respond.js';
import { HostAndOriginGuard, isLoopbackAddress, namesLoopback } from './host-and-origin.js';
import { RateLimit } from './rate-limit.js';

/** Who can reach the listener. A handler in a host's app cannot know, and judges each connection instead. */
export type Exposure = 'loopback' | 'network' | 'unknown';

export interface Admitted {
  caller: Caller;
  /** Nothing for an anonymous caller. */
  identity: Identity | undefined;
  /** What the rate limit counts by: the name, or the address of a caller that has none. */
  account: string;
}

/** The guards that every request passes, in their order. */
export class Admission {
  readonly hostAndOrigin: HostAndOriginGuard;
  readonly rate: RateLimit;
  private readonly exposure: Exposure;
  private readonly authentication: Authentication;
  private readonly allowAnonymous: boolean;

  constructor(settings: Settings, exposure: Exposure, authentication: Authentication) {
    this.hostAndOrigin = new HostAndOriginGuard(settings);
    this.rate = new RateLimit(settings.limits.rate);
    this.exposure = exposure;
    this.authentication = authentication;
    this.allowAnonymous = settings.access.allowAnonymous;
  }

  /** All that is asked of a request for a public document. It returns whether the request came over loopback. */
  checkHost(request: IncomingMessage): boolean {
    const { exposure } = this;
    const loopback = exposure === 'unknown' ? isLoopbackAddress(request.socket.localAddress) : exposure === 'loopback';
    this.hostAndOrigin.checkHost(request, loopback);
    return loopback;
  }

  async admit(request: IncomingMessage): Promise<Admitted> {
    const loopback = this.checkHost(request);
    this.hostAndOrigin.checkOrigin(request);

    const proved = await this.authentication.identify(request);
    const identity = proved instanceof Refusal ? undefined : proved;
    const account = identity ? `as ${identity.name}` : `at ${request.socket.remoteAddress}`;
    this.rate.take(account);
    if (proved instanceof Refusal) throw proved;

    // A proxy in front of loopback opens it to the network.
    const local = loopback && namesLoopback(request) && forwardedFor(request) === undefined;
    const mayUseStored = identity !== undefined || local || this.exposure === 'loopback' || this.allowAnonymous;
    const caller = { name: identity?.name ?? 'anonymous', mayUseStored, local, sap: sapHeadersOf(request) };
    return { caller, identity, account };
  }
}
