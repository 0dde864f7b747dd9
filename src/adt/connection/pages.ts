// Answers that do not come from ADT itself, but from the logon or from something in front of it.
import { CheckError } from '../../common/errors.js';
import { printable, shorten } from '../../common/text.js';
import { decodeEntities } from '../../common/xml.js';
import type { Answer } from './wire.js';

const SSO_HINT =
  'The system probably expects single sign-on. Use a user that may log on with a password, a client certificate ' +
  '(SAP_CERT_PATH), your browser\'s cookies (SAP_COOKIE_FILE) or, on BTP, "abap-check login".';
const SESSION_GONE = /session timed out|ICMENOSESSION|session not found|session no longer exists/i;

export function isRedirect({ status }: Answer): boolean {
  return status >= 300 && status < 400;
}

/** A body that is XML is no page, whatever its label says. */
export function isPage(answer: Answer): boolean {
  const start = answer.body.slice(0, 100).trimStart();
  if (!start.startsWith('<')) return false;
  return (
    /^<(!doctype html|html)/i.test(start) ||
    (/html/i.test(answer.header('content-type') ?? '') && !start.startsWith('<?xml'))
  );
}

/** SAP's own logon form, which it also shows for a password that it has counted as wrong. */
export function isLogonForm(answer: Answer): boolean {
  return answer.header('sap-err-id') === 'ICFLOGONREQUIRED' || (isPage(answer) && answer.body.includes('sap-password'));
}

export function isCsrfRefusal(answer: Answer): boolean {
  return answer.status === 403 && answer.header('x-csrf-token')?.toLowerCase() === 'required';
}

export function isSessionGone(answer: Answer, wantsPage: boolean): boolean {
  const { status } = answer;
  if (status === 403) return isCsrfRefusal(answer);
  if (status === 400) return SESSION_GONE.test(`${answer.header('sap-err-id')} ${answer.body.slice(0, 20_000)}`);
  return status === 401 || isRedirect(answer) || (status === 200 && (wantsPage ? isLogonForm(answer) : isPage(answer)));
}

function gistOf({ body }: Answer): string {
  const page = body.slice(0, 100_000);
  const messages = [...page.matchAll(/id="msgText"[^<>]{0,100}>([^<]*)/g)].map((match) => match[1]);
  const text = messages.join(' ') || /<title>([^<]*)/i.exec(page)?.[1] || '';
  return printable(shorten(decodeEntities(text).replace(/\s+/g, ' ').trim(), 200));
}

function redirectedTo(answer: Answer, origin: string): URL {
  const location = answer.header('location') ?? '';
  return new URL(URL.canParse(location, origin) ? location : '', origin);
}

/** Such as a redirect from HTTP to HTTPS. */
function isSameHostElsewhere(to: URL, origin: string): boolean {
  return to.hostname === new URL(origin).hostname && to.origin !== origin;
}

/** Whether a redirect or an HTML page leads to a logon. */
export function asksForLogon(answer: Answer, origin: string): boolean {
  return isRedirect(answer) ? !isSameHostElsewhere(redirectedTo(answer, origin), origin) : answer.status < 300;
}

/** What is wrong with a redirect or an HTML page. */
export function pageFailure(answer: Answer, origin: string): CheckError {
  const { status } = answer;
  const { host } = new URL(origin);
  if (isRedirect(answer)) {
    const to = redirectedTo(answer, origin);
    const advice = isSameHostElsewhere(to, origin) ? 'If that is the system, put it into SAP_URL.' : SSO_HINT;
    return new CheckError('logon', `${host} redirects to ${to.origin}; the redirect was not followed. ${advice}`);
  }
  const gist = gistOf(answer);
  const page = `an HTML page${gist && ` ("${gist}")`}`;
  if (status < 300)
    return new CheckError('logon', `${host} answered with ${page}, such as a logon form, instead of ADT. ${SSO_HINT}`);
  const advice =
    status >= 500
      ? 'Look for a dump in ST22.'
      : 'Check SAP_URL, and that the ICF service /sap/bc/adt is active (SICF) and not blocked.';
  return new CheckError('sap', `${host} answered HTTP ${status} with ${page}. ${advice}`);
}
