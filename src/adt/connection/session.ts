import { CheckError } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import { unlessCancelled } from '../../common/waiting.js';
import type { SystemSettings } from '../../config/settings.js';
import type { AdtClient, AdtRequest, AdtResponse } from '../client.js';
import { Channel } from './channel.js';
import type { Gate } from './gate.js';
import type { LockoutGuard } from './lockout-guard.js';
import { logOn, type Ticket } from './logon.js';
import { isPage, isRedirect, isSessionGone, pageFailure } from './pages.js';
import { TokenSource } from './token-source.js';
import { type Answer, Wire, type WireOptions } from './wire.js';

export interface SessionParts {
  wire: Wire;
  gate: Gate;
  guard: LockoutGuard;
  log: Logger;
  wireOptions: WireOptions;
}

const RETRIES = 2;
const LOGOFF_MS = 1500;

export function oauthWire({ logon, network }: SystemSettings, options: WireOptions): Wire | undefined {
  const url = logon.kind === 'bearer' ? logon.oauth?.url : undefined;
  return url ? new Wire(url, 'SAP_UAA_URL', { ...network, clientCertificate: undefined }, options) : undefined;
}

/** One identity on one system: it logs on at the first request, and again when SAP has dropped the session. */
export class Session implements AdtClient {
  readonly system: string;
  /** Requests under way. */
  running = 0;
  private ticket: Ticket | undefined;
  private logon: Promise<Ticket> | undefined;
  /** The system does not take its own cookies as a logon. */
  private alwaysSendsPassword = false;
  private readonly settings: SystemSettings;
  private readonly channel: Channel;
  private readonly guard: LockoutGuard;
  private readonly tokens: TokenSource | undefined;

  constructor(settings: SystemSettings, { wire, gate, guard, log, wireOptions }: SessionParts) {
    const { name, logon } = settings;
    this.system = name;
    this.settings = settings;
    this.channel = new Channel(settings, wire, gate, log);
    this.guard = guard;
    this.tokens = logon.kind === 'bearer' ? new TokenSource(logon, oauthWire(settings, wireOptions), log) : undefined;
  }

  async request(request: AdtRequest): Promise<AdtResponse> {
    const wantsPage = request.accept.startsWith('text/html');
    this.running++;
    try {
      const ticket = this.ticket ?? (await this.freshTicket(request.signal));
      let answer = await this.send(request, ticket);
      if (isSessionGone(answer, wantsPage)) answer = await this.sendAgain(request, ticket);
      if (answer.status === 401) {
        throw new CheckError(
          'logon',
          `${this.channel.wire.host} accepts the logon, but then answers HTTP 401. Try again; if it stays so, check that a load balancer keeps sessions on one server.`,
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

  private async sendAgain(request: AdtRequest, stale: Ticket): Promise<Answer> {
    if (this.ticket === stale) this.ticket = undefined;
    const ticket = this.ticket ?? (await this.freshTicket(request.signal));
    const sentPassword = this.sendsPassword(ticket);
    const answer = await this.send(request, ticket);
    if (answer.status !== 401 || !ticket.basic || sentPassword) return answer;
    this.alwaysSendsPassword = true;
    return this.send(request, ticket);
  }

  /** Were it sent with every request, a changed password would fail as often as requests are under way. */
  private sendsPassword({ jar }: Ticket): boolean {
    return this.alwaysSendsPassword || !jar.holdsLogon;
  }

  private async send(request: AdtRequest, ticket: Ticket): Promise<Answer> {
    const headers: Record<string, string> = { 'x-csrf-token': ticket.csrfToken };
    const token = this.tokens && (await this.tokens.token());
    if (token) headers.authorization = `Bearer ${token}`;
    if (ticket.basic) headers['x-sap-saml2'] = 'disabled';
    if (ticket.basic && this.sendsPassword(ticket)) headers.authorization = ticket.basic;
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
