import { CheckError } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import { unlessCancelled } from '../../common/waiting.js';
import type { Limits, SystemSettings } from '../../config/settings.js';
import type { AdtClient, AdtRequest, AdtResponse, Hosts } from '../client.js';
import { Channel } from './channel.js';
import { Limiter } from './limiter.js';
import type { LockoutGuard } from './lockout-guard.js';
import { logOn, type Ticket } from './logon.js';
import { isCsrfRefusal, isPage, isRedirect, isSessionGone, pageFailure } from './pages.js';
import { TokenSource } from './token-source.js';
import type { TrafficControl } from './traffic-control.js';
import { type Answer, Wire, type WireOptions } from './wire.js';

export interface SapSessionParts {
  wire: Wire;
  traffic: TrafficControl;
  guard: LockoutGuard;
  log: Logger;
  wireOptions: WireOptions;
  limits: Limits;
}

const RETRIES = 2;
// If the password was changed, these and one fresh logon fail: one fewer than commonly locks a user.
const PASSWORDS_AT_ONCE = 3;
const LOGOFF_MS = 1500;

export function oauthWire({ logon, network }: SystemSettings, options: WireOptions): Wire | undefined {
  const url = logon.kind === 'bearer' ? logon.oauth?.url : undefined;
  return url ? new Wire(url, 'SAP_UAA_URL', { ...network, clientCertificate: undefined }, options) : undefined;
}

/** One identity on one system: it logs on at the first request, and again when SAP has dropped the session. */
export class SapSession implements AdtClient {
  readonly system: string;
  readonly hosts: Hosts;
  /** Requests under way. */
  running = 0;
  private ticket: Ticket | undefined;
  private logon: Promise<Ticket> | undefined;
  private readonly withPassword: Limiter;
  private readonly settings: SystemSettings;
  private readonly channel: Channel;
  private readonly guard: LockoutGuard;
  private readonly tokens: TokenSource | undefined;

  constructor(settings: SystemSettings, { wire, traffic, guard, log, wireOptions, limits }: SapSessionParts) {
    const { name, logon } = settings;
    this.system = name;
    this.hosts = { class: settings.hostClass, interface: settings.hostInterface };
    this.settings = settings;
    this.channel = new Channel(settings, wire, traffic, log);
    this.guard = guard;
    this.withPassword = new Limiter(PASSWORDS_AT_ONCE, limits.sapQueue);
    this.tokens = logon.kind === 'bearer' ? new TokenSource(logon, oauthWire(settings, wireOptions), log) : undefined;
  }

  async request(request: AdtRequest): Promise<AdtResponse> {
    const wantsPage = request.accept.startsWith('text/html');
    this.running++;
    try {
      let answer = await this.send(request, wantsPage);
      if (isSessionGone(answer, wantsPage)) answer = await this.send(request, wantsPage);
      if (answer.status === 401 || isCsrfRefusal(answer)) {
        const advice =
          'Try again; if it stays so, check that gateways pass cookies on and keep a session on one server.';
        throw new CheckError(
          'logon',
          `${this.channel.wire.host} accepts the logon, but not its session (HTTP ${answer.status}). ${advice}`,
        );
      }
      if (isRedirect(answer) || (!wantsPage && isPage(answer))) throw pageFailure(answer, this.channel.wire.origin);
      return answer;
    } finally {
      this.running--;
    }
  }

  /** Best effort. Cookies from a browser stay valid, as they are that browser's session too. */
  async logOff(): Promise<void> {
    const cookie = this.ticket?.jar.header;
    this.ticket = undefined;
    this.tokens?.close();
    if (!cookie || this.settings.logon.kind === 'cookies') return;
    const target = this.channel.targetOf('/sap/public/bc/icf/logoff');
    const signal = AbortSignal.timeout(LOGOFF_MS);
    await this.channel.wire
      .send({ method: 'GET', target, headers: { cookie, accept: '*/*' }, timeout: 'csrfMs', signal })
      .catch(() => {});
  }

  private freshTicket(signal: AbortSignal | undefined): Promise<Ticket> {
    this.logon ??= logOn(this.settings, this.channel, this.guard, this.tokens)
      .then((ticket) => {
        this.ticket = ticket;
        return ticket;
      })
      .finally(() => {
        this.logon = undefined;
      });
    return unlessCancelled(this.logon, signal);
  }

  private async send(request: AdtRequest, wantsPage: boolean): Promise<Answer> {
    const ticket = this.ticket ?? (await this.freshTicket(request.signal));
    if (!ticket.basic || (ticket.cookiesSuffice ?? ticket.jar.holdsLogon)) {
      const answer = await this.sendWith(ticket, request);
      // Right after a logon, a 401 means that this system wants the password with every request.
      if (ticket.basic) ticket.cookiesSuffice ??= answer.status !== 401;
      if (ticket.cookiesSuffice !== false || answer.status !== 401) return this.noted(ticket, answer, wantsPage);
    }
    await this.withPassword.enter(request.signal);
    try {
      if (this.ticket === ticket)
        return this.noted(ticket, await this.sendWith(ticket, request, ticket.basic), wantsPage);
    } finally {
      this.withPassword.leave();
    }
    return this.send(request, wantsPage);
  }

  private noted(ticket: Ticket, answer: Answer, wantsPage: boolean): Answer {
    if (this.ticket === ticket && isSessionGone(answer, wantsPage)) this.ticket = undefined;
    return answer;
  }

  private async sendWith(ticket: Ticket, request: AdtRequest, basic?: string): Promise<Answer> {
    const headers: Record<string, string> = { 'x-csrf-token': ticket.csrfToken };
    const token = this.tokens && (await this.tokens.token());
    if (token) headers.authorization = `Bearer ${token}`;
    if (ticket.basic && !this.settings.keepSaml) headers['x-sap-saml2'] = 'disabled';
    if (basic) headers.authorization = basic;
    const timeout = request.slow ? 'longMs' : 'requestMs';
    const answer = await this.channel.send(request, {
      jar: ticket.jar,
      headers,
      timeout,
      retries: request.once ? 0 : RETRIES,
    });
    if (token && answer.status === 401) this.tokens?.rejected(token);
    return answer;
  }
}
