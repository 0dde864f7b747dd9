import { CheckError } from '../../common/errors.js';
import { printable } from '../../common/text.js';
import type { SystemSettings } from '../../config/settings.js';
import { refusalIn } from '../answers.js';
import { ADT_ROOT } from '../client.js';
import type { Channel } from './channel.js';
import { CookieJar } from './cookie-jar.js';
import { type LockoutGuard, LogonFormShown, LogonUnclear, PasswordRejected } from './lockout-guard.js';
import { basicAuthorization } from './oauth.js';
import { asksForLogon, isLogonForm, isPage, isRedirect, pageFailure } from './pages.js';
import type { TokenSource } from './token-source.js';

/** What a logon yields. The token is valid only together with the cookies. */
export interface Ticket {
  jar: CookieJar;
  csrfToken: string;
  /** The Authorization header of a password logon. */
  basic?: string;
  /** Learned from the first request: whether the password can stay at home. */
  cookiesSuffice?: boolean;
}

/** The logon worked, but no POST can follow it. */
export class NoCsrfToken extends CheckError {}

// The first is small; old releases give a token only for the second.
const TOKEN_PATHS = [`${ADT_ROOT}/core/discovery`, `${ADT_ROOT}/discovery`];

/** Undefined when SAP rejects the credentials. */
async function fetchTicket(
  channel: Channel,
  settings: SystemSettings,
  authorization?: string,
  cookies = '',
): Promise<Ticket | undefined> {
  const jar = new CookieJar();
  jar.store(cookies ? cookies.split('; ') : []);
  const basic = authorization?.startsWith('Basic ') ? authorization : undefined;
  for (const path of TOKEN_PATHS) {
    const answer = await channel.send(
      {
        method: 'GET',
        path,
        accept: 'application/atomsvc+xml, */*;q=0.5',
        query: basic && !settings.keepSaml ? { saml2: 'disabled' } : undefined,
      },
      // An unanswered logon may have been counted, so a password gets one more try at most.
      {
        jar,
        headers: { 'x-csrf-token': 'fetch', ...(authorization && { authorization }) },
        timeout: 'csrfMs',
        retries: basic ? 1 : 2,
      },
    );
    if (answer.status === 401) return undefined;
    const isLast = path === TOKEN_PATHS.at(-1);
    if (isRedirect(answer) || (isPage(answer) && (isLast || answer.status !== 404))) {
      if (settings.logon.kind === 'cookies' && asksForLogon(answer, channel.wire.origin)) return undefined;
      const { message } = pageFailure(answer, channel.wire.origin);
      if (isLogonForm(answer)) throw new LogonFormShown('logon', message);
      throw answer.status < 400 ? new LogonUnclear('logon', message) : new CheckError('logon', message);
    }
    const csrfToken = answer.header('x-csrf-token') ?? '';
    if (!/^(required|fetch|)$/i.test(csrfToken)) return { jar, csrfToken, basic };
    if (isLast && answer.status >= 400)
      throw new CheckError('logon', refusalIn({ system: settings.name }, answer).message);
  }
  throw new NoCsrfToken(
    'logon',
    `${channel.wire.host} gave no CSRF token. Check that SAP_URL is an ABAP system, and that no gateway drops the x-csrf-token header.`,
  );
}

function rejection({ logon, client, fromHeaders }: SystemSettings, host: string): CheckError {
  const start = `${host} rejected the logon`;
  switch (logon.kind) {
    case 'basic':
      return new PasswordRejected(
        'logon',
        `${start} of ${printable(logon.user)} in client ${client ?? '(default)'} (HTTP 401): the password is wrong or expired, or the user is locked. ` +
          `It is not sent again, so that the user stays unlocked. Correct ${fromHeaders ? 'x-sap-password' : 'SAP_PASSWORD'}; after a mere unlock, abap-check needs a restart.`,
      );
    case 'bearer':
      return new CheckError(
        'logon',
        `${start} with the token (HTTP 401): it has expired or names no user. ${fromHeaders ? 'Renew x-sap-jwt-token' : 'Run "abap-check login", or renew SAP_JWT_TOKEN'}.`,
      );
    case 'cookies':
      return new CheckError(
        'logon',
        `${start} with the cookies: their session has expired. Log on in the browser, and renew the file that SAP_COOKIE_FILE names. No restart is needed.`,
      );
    default:
      return new CheckError(
        'logon',
        `${start} with the client certificate (HTTP 401). Check SAP_CERT_PATH, and that SAP maps it to a user (CERTRULE).`,
      );
  }
}

async function withToken(channel: Channel, system: SystemSettings, tokens: TokenSource): Promise<Ticket | undefined> {
  const token = await tokens.token();
  if (/[^!-~]/.test(token))
    throw new CheckError('logon', 'The token holds a blank or a line break. Check SAP_JWT_TOKEN.');
  const ticket = await fetchTicket(channel, system, `Bearer ${token}`);
  if (ticket) return ticket;
  tokens.rejected(token);
  const renewed = await tokens.token();
  return renewed === token ? undefined : fetchTicket(channel, system, `Bearer ${renewed}`);
}

export async function logOn(
  system: SystemSettings,
  channel: Channel,
  guard: LockoutGuard,
  tokens: TokenSource | undefined,
): Promise<Ticket> {
  const { logon } = system;
  const accepted = (ticket: Ticket | undefined): Ticket => {
    if (ticket) return ticket;
    throw rejection(system, channel.wire.host);
  };
  if (tokens) return accepted(await withToken(channel, system, tokens));
  if (logon.kind !== 'basic') {
    return accepted(
      await fetchTicket(channel, system, undefined, logon.kind === 'cookies' ? await logon.cookieHeader() : ''),
    );
  }
  const password = await logon.password();
  const account = [system.url, system.client, logon.user.toUpperCase()].join('\n');
  return guard.attempt(account, password, system.fromHeaders === true, async () =>
    accepted(await fetchTicket(channel, system, basicAuthorization(logon.user, password))),
  );
}
