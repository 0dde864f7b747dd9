import { randomBytes } from 'node:crypto';
import { basicCredentials } from '../loopback.js';
import { csrfRefusal, html, logonError, logonPage, plain, sessionTimedOut } from './answers.js';

const newSecret = () => `${randomBytes(16).toString('base64url')}==`;

function cookiesOf(header = '') {
  const pairs = header.split(/; */).flatMap((pair) => {
    const at = pair.indexOf('=');
    return at < 0 ? [] : [[pair.slice(0, at), pair.slice(at + 1)]];
  });
  const cookies = new Map(pairs);
  return cookies.size === pairs.length ? cookies : undefined;
}

/** Who is calling: credentials, security sessions and their CSRF tokens. */
export class Logon {
  sessions = new Map();
  #dropped = new Map();
  #failures = new Map();

  constructor(
    readonly options,
    readonly counters,
  ) {}

  get #cookieName() {
    return `SAP_SESSIONID_FAK_${this.options.client}`;
  }

  isLocked(user) {
    return (this.#failures.get(user.toUpperCase()) ?? 0) >= this.options.failsToLock;
  }

  drop(style) {
    for (const id of this.sessions.keys()) this.#dropped.set(id, style);
    this.sessions.clear();
  }

  logoff(request) {
    if (this.sessions.delete(cookiesOf(request.headers.cookie)?.get(this.#cookieName))) this.counters.logoffs++;
    return html(200, 'Logoff', 'You have been logged off.');
  }

  /** Gives the refusal, or sets the request's user. `extra` takes headers that go out with any answer. */
  admit(request, socket, extra) {
    const { headers, query } = request;
    const cookies = cookiesOf(headers.cookie);
    if (!cookies) return plain('A cookie was sent twice', 400);
    const context = new URLSearchParams(cookies.get('sap-usercontext'));
    request.client = query.get('sap-client') ?? context.get('sap-client') ?? this.options.defaultClient;
    request.language = query.get('sap-language') ?? context.get('sap-language') ?? this.options.language;
    const id = request.client === this.options.client ? cookies.get(this.#cookieName) : undefined;

    const expiry = this.#dropped.get(id);
    if (expiry === '401') return logonError();
    if (expiry === '400') {
      extra['set-cookie'] = ['sap-contextid=0; expires=Tue, 01-Jan-1980 00:00:01 GMT; path=/sap/bc/adt'];
      return sessionTimedOut();
    }

    let session = this.sessions.get(id);
    // A gateway in front of a cloud system looks at the token on every request.
    if (/^bearer /i.test(headers.authorization ?? '') && session) {
      if (!this.options.bearer?.(headers.authorization.slice(7))) return this.#reject();
    }
    if (!session) {
      const refusal = this.#authenticate(request, socket, cookies);
      if (refusal) return refusal;
      session = this.#open(request, extra);
    }
    request.user = session.user;

    const token = headers['x-csrf-token'];
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return token === session.token ? undefined : csrfRefusal();
    const withholds = this.options.release === '7.40' && request.path.endsWith('/core/discovery');
    if (token?.toLowerCase() === 'fetch' && !withholds) extra['x-csrf-token'] = session.token;
    return undefined;
  }

  #open({ user, client, language }, extra) {
    const id = encodeURIComponent(newSecret());
    const session = { user, token: newSecret() };
    this.sessions.set(id, session);
    this.counters.logons++;
    extra['set-cookie'] = [
      `sap-usercontext=sap-language=${encodeURIComponent(language)}&sap-client=${client}; path=/`,
      `${this.#cookieName}=${id}; path=/; HttpOnly`,
    ];
    return session;
  }

  #authenticate(request, socket, cookies) {
    const { saml, ssoCookies, bearer, client } = this.options;
    const { authorization = '', 'x-sap-saml2': samlHeader } = request.headers;
    const [, ticketUser] =
      Object.entries(ssoCookies).find(([pair]) => [...cookies].some((c) => c.join('=') === pair)) ?? [];
    request.user = ticketUser ?? (socket.authorized ? socket.getPeerCertificate().subject?.CN : undefined);
    if (!request.user && /^bearer /i.test(authorization)) {
      request.user = bearer?.(authorization.slice(7));
      if (!request.user) return this.#reject();
    }
    if (request.user) return request.client === client ? undefined : this.#reject();

    if (saml === 'page') return logonPage();
    const turnsSamlOff = (request.query.get('saml2') ?? samlHeader) === 'disabled';
    if (this.options.needsSamlOn && turnsSamlOff) return logonError();
    if (saml && !turnsSamlOff) {
      const location = saml === true ? 'https://idp.invalid/saml2/sso?SAMLRequest=abc' : saml;
      return { status: 302, headers: { location }, body: '' };
    }
    const credentials = basicCredentials(authorization);
    if (!credentials) return logonError();
    const user = credentials.user.toUpperCase();
    const [, password] = Object.entries(this.options.users).find(([name]) => name.toUpperCase() === user) ?? [];
    if (request.client !== client || this.isLocked(user)) return this.#reject();
    const failures = password === credentials.password ? 0 : (this.#failures.get(user) ?? 0) + 1;
    this.#failures.set(user, failures);
    if (failures) return this.#reject();
    request.user = user;
    return undefined;
  }

  #reject() {
    this.counters.failedLogons++;
    return logonError();
  }
}
