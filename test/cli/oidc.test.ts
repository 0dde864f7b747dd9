// The built service with a real OpenID provider, which runs on loopback.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { exportJWK } from 'jose';
import Provider from 'oidc-provider';
import { startFakeAdt } from '../support/fake-adt.js';
import { listenOnLoopback } from '../support/loopback.js';
import { runCli } from '../support/product.js';
import { spawnService } from '../support/service.js';
import { checkClass, eventually, exchange, rpc } from '../transport/harness.js';
import { AUDIENCE, createKey, startIssuer } from '../transport/issuer.js';

const SCOPE = 'abap:check';
const INFO = { name: 'test', version: '1' };

/** Its one user logs on and consents without being asked. */
async function startProvider(t) {
  const server = await listenOnLoopback((request, response) =>
    request.url.startsWith('/interaction/') ? consent(request, response) : provider.callback()(request, response),
  );
  t.after(server.close);
  const provider = new Provider(server.url, {
    jwks: { keys: [await exportJWK((await createKey('key', 'RS256')).privateKey)] },
    cookies: { keys: ['test'] },
    scopes: ['openid', SCOPE],
    ttl: { AccessToken: 600, Grant: 600, Interaction: 600, Session: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    features: {
      devInteractions: { enabled: false },
      registration: { enabled: true },
      resourceIndicators: {
        getResourceServerInfo: () => ({ scope: SCOPE, audience: AUDIENCE, accessTokenFormat: 'jwt' }),
      },
    },
  });
  async function consent(request, response) {
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: 'developer', clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    grant.addResourceScope(params.resource, params.scope);
    const result = { login: { accountId: 'developer' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
  return server;
}

/** Follows the provider's redirects as a browser would, up to the one that leaves it. */
async function codeFrom(start) {
  const cookies = new Map();
  let url = start;
  for (let hop = 0; hop < 5 && url.origin === start.origin; hop++) {
    const { headers } = await fetch(url, { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } });
    for (const cookie of headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    url = new URL(headers.get('location'), url);
  }
  return url.searchParams.get('code') ?? assert.fail(url.href);
}

/** What an IDE keeps for a logon. It starts out knowing nothing of the provider. */
function oauthClient() {
  const redirectUrl = 'http://127.0.0.1/callback';
  const kept = {};
  const keep = (name) => (value) => void Object.assign(kept, { [name]: value });
  return {
    kept,
    redirectUrl,
    clientMetadata: { redirect_uris: [redirectUrl], token_endpoint_auth_method: 'none' },
    clientInformation: () => kept.client,
    saveClientInformation: keep('client'),
    tokens: () => kept.tokens,
    saveTokens: keep('tokens'),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: keep('verifier'),
    redirectToAuthorization: keep('address'),
  };
}

test('given only the URL, the SDK client logs on and checks a class, also once the provider is gone', async (t) => {
  const provider = await startProvider(t);
  const sap = await startFakeAdt({ objects: [{ type: 'CLAS', name: 'ZCL_A' }] });
  t.after(() => sap.close());
  const oidc = [`--oidc-issuer=${provider.url}`, `--oidc-audience=${AUDIENCE}`, `--oidc-scope=${SCOPE}`];
  const service = await spawnService(['--transport=http', '--port=0', ...oidc], { env: sap.env });
  t.after(service.stop);

  const authProvider = oauthClient();
  const transport = () => new StreamableHTTPClientTransport(new URL(service.url), { authProvider });
  const first = transport();
  await assert.rejects(new Client(INFO).connect(first), UnauthorizedError);
  assert.equal(authProvider.kept.address.searchParams.get('resource'), service.url);
  await first.finishAuth(await codeFrom(authProvider.kept.address));

  const client = new Client(INFO);
  await client.connect(transport());
  t.after(() => client.close());
  const verdict = async () => (await client.callTool(checkClass('ZCL_A').params)).structuredContent.verdict;
  assert.equal(await verdict(), 'passed');
  await provider.close();
  assert.deepEqual([await verdict(), (await exchange(service.url, { body: rpc('ping') })).status], ['passed', 401]);
  await eventually(() => / call caller=oidc:developer tool=CheckClass /.test(service.stderr));
  assert.ok(sap.requests.length > 0);
  assert.ok(!(JSON.stringify(sap.requests) + service.stderr).includes(authProvider.kept.tokens.access_token));
});

test('doctor walks the set-up, and says what to set', async (t) => {
  const issuer = await startIssuer(t);
  const doctor = (url, ...more) => runCli(['doctor', `--oidc-issuer=${url}`, `--oidc-audience=${AUDIENCE}`, ...more]);
  const sound = await doctor(issuer.url, '--public-url=https://check.example.com');
  assert.equal(sound.code, 0);
  assert.match(
    sound.stdout,
    /OK +OIDC keys: 1 for signatures: first\nOK +OIDC address: .*example.com\/mcp\/stream\/http/,
  );
  const misspelt = await doctor(`${issuer.url}/`);
  assert.equal(misspelt.code, 1);
  assert.match(misspelt.stdout, /FAILED +OIDC provider: .*--oidc-issuer must match it exactly/);
  await issuer.close();
  assert.match((await doctor(issuer.url)).stdout, /FAILED +OIDC provider: .*refused. Check the port in --oidc-issuer/);
});
