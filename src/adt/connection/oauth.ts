import { CheckError } from '../../common/errors.js';
import type { OAuthClient, Tokens } from '../../config/settings.js';
import type { Wire } from './wire.js';

export interface Grant extends Tokens {
  accessToken: string;
  expiresAt?: number;
}

/** The OAuth server said no; asking again with the same token cannot help. */
export class GrantRefused extends CheckError {}

function membersOf(json: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}

/** Undefined for a token that is no JWT. */
export function expiryOf(token: string): number | undefined {
  const { exp } = membersOf(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
  return typeof exp === 'number' ? exp * 1000 : undefined;
}

/** It goes into a header and a file, so it may hold nothing that could end either. */
function tokenIn(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\w.~+/=-]+$/.test(value) ? value : undefined;
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

export async function requestGrant(wire: Wire, client: OAuthClient, form: Record<string, string>): Promise<Grant> {
  const answer = await wire.send({
    method: 'POST',
    target: `${client.url.slice(wire.origin.length)}/oauth/token`,
    headers: {
      authorization: basicAuthorization(client.clientId, client.clientSecret),
      'content-type': 'application/x-www-form-urlencoded',
      accept: 'application/json',
    },
    body: new URLSearchParams(form).toString(),
    timeout: 'requestMs',
  });
  const { access_token, refresh_token, expires_in, error } = membersOf(answer.body);
  const accessToken = tokenIn(access_token);
  if (answer.status === 200 && accessToken) {
    const expiresAt = typeof expires_in === 'number' ? Date.now() + expires_in * 1000 : expiryOf(accessToken);
    return { accessToken, refreshToken: tokenIn(refresh_token), expiresAt };
  }
  // Only the error's code is shown: its description may repeat the token.
  const said = `HTTP ${answer.status}${typeof error === 'string' && /^[a-z_]{1,40}$/.test(error) ? `, ${error}` : ''}`;
  if (answer.status !== 400 && answer.status !== 401) {
    throw new CheckError(
      'network',
      `The OAuth server ${wire.host} gave no token (${said}). Check SAP_UAA_URL, or try again.`,
    );
  }
  const advice = /client|unauthorized/.test(said)
    ? 'Check the service key, or SAP_UAA_CLIENT_ID and SAP_UAA_CLIENT_SECRET'
    : 'Run "abap-check login"';
  throw new GrantRefused('logon', `The OAuth server ${wire.host} refused the logon (${said}). ${advice}.`);
}
