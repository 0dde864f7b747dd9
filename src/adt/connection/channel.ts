import type { Logger } from '../../common/log.js';
import type { SystemSettings } from '../../config/settings.js';
import type { AdtRequest } from '../client.js';
import type { CookieJar } from './cookie-jar.js';
import { isRedirect, isSessionGone } from './pages.js';
import type { TrafficControl } from './traffic-control.js';
import type { Answer, TimeoutName, Wire } from './wire.js';

export interface Sending {
  jar: CookieJar;
  headers: Record<string, string>;
  timeout: TimeoutName;
  retries: number;
}

const MAX_REDIRECTS = 3;
// Business Application Studio's proxy adds a dead context to a request that has no cookie.
const NO_CONTEXT = 'sap-contextid=';

function queryOf(parameters: Record<string, string | undefined> | undefined): string {
  let query = '';
  for (const name in parameters) {
    const value = parameters[name];
    if (value !== undefined) query += `&${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
  }
  return query;
}

/** Sends ADT requests to one client of one system, and keeps their cookies. */
export class Channel {
  readonly wire: Wire;
  private readonly traffic: TrafficControl;
  private readonly log: Logger;
  private readonly clientAndLanguage: string;
  private cookieOfLastResort = '';

  constructor({ client, language }: SystemSettings, wire: Wire, traffic: TrafficControl, log: Logger) {
    this.wire = wire;
    this.traffic = traffic;
    this.log = log;
    this.clientAndLanguage = queryOf({ 'sap-client': client, 'sap-language': language });
  }

  targetOf(path: string, query?: Record<string, string>): string {
    const search = (queryOf(query) + this.clientAndLanguage).slice(1);
    return search ? `${path}?${search}` : path;
  }

  async send(request: AdtRequest, { jar, headers, timeout, retries }: Sending): Promise<Answer> {
    const { method, path, contentType, body, signal } = request;
    headers.accept = request.accept;
    headers['x-sap-adt-sessiontype'] = 'stateless';
    if (contentType) headers['content-type'] = contentType;
    let target = this.targetOf(path, request.query);
    for (let redirects = 0; ; redirects++) {
      const cookie = jar.header || this.cookieOfLastResort;
      if (cookie) headers.cookie = cookie;
      const answer = await this.traffic.send(this.wire, { method, target, headers, body, signal, timeout }, retries);
      this.log.debug('SAP answered', { host: this.wire.host, method, path, status: answer.status });
      jar.store(answer.cookies);
      if (!cookie && answer.status === 400 && isSessionGone(answer, false)) {
        this.cookieOfLastResort = NO_CONTEXT;
        continue;
      }
      const next = isRedirect(answer) && redirects < MAX_REDIRECTS ? this.redirectTarget(answer, method) : undefined;
      if (!next) return answer;
      target = next;
    }
  }

  /** Credentials follow a redirect only to ADT on the same origin. */
  private redirectTarget(answer: Answer, method: string): string | undefined {
    const location = answer.header('location') ?? '';
    const to = URL.canParse(location, this.wire.origin) ? new URL(location, this.wire.origin) : undefined;
    const follows = method === 'GET' && to?.origin === this.wire.origin && to.pathname.includes('/bc/adt/');
    return follows ? to.pathname + to.search : undefined;
  }
}
