// An XSUAA-like authorization server on loopback. README.md in this folder describes it.
import { createHash, randomUUID } from 'node:crypto';
import { basicCredentials, listenOnLoopback, readBody } from './loopback.js';

const DEFAULTS = {
  clientId: 'sb-fake!b1|abap!b2',
  clientSecret: 'fake$Secret+1=',
  user: 'DEVELOPER',
  lifetimeSeconds: 3600,
  rotate: true,
};

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const refusal = (error, status = 400) => ({ status, body: { error, error_description: `Refused: ${error}` } });

export async function startFakeOAuth(given = {}) {
  const options = { ...DEFAULTS, ...given };
  const counters = { authorizations: 0, codeGrants: 0, refreshes: 0, refused: 0 };
  const requests = [];
  const codes = new Map();
  const accessTokens = new Map();
  const refreshTokens = new Map();

  function issueAccessToken(user = options.user) {
    const expiresAt = Date.now() + options.lifetimeSeconds * 1000;
    const claims = { jti: randomUUID(), user_name: user ?? undefined, exp: Math.floor(expiresAt / 1000) };
    const token = `${encode({ alg: 'RS256', typ: 'JWT' })}.${encode(claims)}.${encode(randomUUID())}`;
    accessTokens.set(token, { user, expiresAt });
    return token;
  }

  function issueRefreshToken(user = options.user) {
    const token = `${randomUUID()}-r`;
    refreshTokens.set(token, user);
    return token;
  }

  const grant = (user, refreshToken?) => ({
    status: 200,
    body: {
      access_token: issueAccessToken(user),
      token_type: 'bearer',
      expires_in: options.lifetimeSeconds,
      refresh_token: refreshToken,
    },
  });

  function authorize(query) {
    const redirect = query.get('redirect_uri') ?? '';
    const isLoopback = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(redirect);
    const isComplete = query.get('response_type') === 'code' && query.get('state') && query.get('code_challenge');
    if (query.get('client_id') !== options.clientId) return refusal('invalid_client', 401);
    if (!isLoopback || !isComplete || query.get('code_challenge_method') !== 'S256') return refusal('invalid_request');
    counters.authorizations++;
    const code = randomUUID();
    codes.set(code, { redirect, challenge: query.get('code_challenge') });
    const location = new URL(redirect);
    location.searchParams.set(...(options.deny ? ['error', 'access_denied'] : ['code', code]));
    location.searchParams.set('state', query.get('state'));
    return { status: 302, headers: { location: location.href }, body: {} };
  }

  function redeemCode(form) {
    const issued = codes.get(form.get('code'));
    codes.delete(form.get('code'));
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    if (issued?.challenge !== challenge || issued.redirect !== form.get('redirect_uri'))
      return refusal('invalid_grant');
    counters.codeGrants++;
    return grant(options.user, issueRefreshToken());
  }

  function refresh(form) {
    const user = refreshTokens.get(form.get('refresh_token'));
    if (!user) return refusal('invalid_grant');
    counters.refreshes++;
    if (!options.rotate) return grant(user);
    refreshTokens.delete(form.get('refresh_token'));
    return grant(user, issueRefreshToken(user));
  }

  function token(headers, form) {
    // Clients differ on whether they form-encode the two halves; both are taken.
    const matches = (sent, right) => sent === right || (sent && new URLSearchParams(`v=${sent}`).get('v') === right);
    const { user, password } = basicCredentials(headers.authorization) ?? {};
    if (!matches(user, options.clientId) || !matches(password, options.clientSecret))
      return refusal('invalid_client', 401);
    if (!headers['content-type']?.startsWith('application/x-www-form-urlencoded')) return refusal('invalid_request');
    const grants = { authorization_code: redeemCode, refresh_token: refresh, client_credentials: () => grant(null) };
    return grants[form.get('grant_type')]?.(form) ?? refusal('unsupported_grant_type');
  }

  async function serve(incoming, response) {
    const { method, headers } = incoming;
    const { pathname: path, searchParams: query } = new URL(incoming.url, 'http://localhost');
    const form = new URLSearchParams(await readBody(incoming));
    requests.push({ method, path, query, headers, form });
    let answer = refusal('not_found', 404);
    if (method === 'GET' && path === '/oauth/authorize') answer = authorize(query);
    if (method === 'POST' && path === '/oauth/token') answer = token(headers, form);
    if (answer.status >= 400) counters.refused++;
    response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
    response.end(JSON.stringify(answer.body));
  }

  const { url, close } = await listenOnLoopback(serve, {
    tls: options.tls && { key: options.tls.key, cert: options.tls.chain },
  });
  return {
    url,
    options,
    counters,
    requests,
    issueAccessToken,
    issueRefreshToken,
    serviceKey: (systemUrl) => ({
      url: systemUrl,
      uaa: { url, clientid: options.clientId, clientsecret: options.clientSecret },
    }),
    userOf(accessToken) {
      const issued = accessTokens.get(accessToken);
      return issued?.expiresAt > Date.now() ? (issued.user ?? undefined) : undefined;
    },
    expireAccessTokens: () => accessTokens.clear(),
    revokeRefreshTokens: () => refreshTokens.clear(),
    close,
  };
}
