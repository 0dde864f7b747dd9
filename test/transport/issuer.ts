// An issuer that signs whatever a test asks for, and serves its keys.
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { listenOnLoopback } from '../support/loopback.js';

export const AUDIENCE = 'api://abap-check';
export const bearer = (token) => ({ authorization: `Bearer ${token}` });

export async function createKey(kid, alg = 'ES256') {
  const { publicKey, privateKey } = await generateKeyPair(alg, { extractable: true });
  return { kid, alg, publicKey, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}

export async function startIssuer(t, { tls = undefined, wellKnown = '/realm/.well-known/openid-configuration' } = {}) {
  const server = await listenOnLoopback(
    ({ url }, response) => {
      issuer.requests.push(url);
      const body = { [wellKnown]: issuer.discovery, '/keys': { keys: issuer.keys.map(({ jwk }) => jwk) } }[url];
      response.writeHead(issuer.down ? 502 : body ? 200 : 404).end(JSON.stringify(body));
    },
    { tls },
  );
  t.after(server.close);
  const url = `${server.url}/realm`;
  const issuer = {
    url,
    close: server.close,
    down: false,
    requests: [],
    keys: [await createKey('first', 'RS256')],
    discovery: { issuer: url, jwks_uri: `${server.url}/keys`, code_challenge_methods_supported: ['S256'] },
    claims: (more = {}) => ({ iss: url, aud: AUDIENCE, sub: 'u1', exp: Math.floor(Date.now() / 1000) + 600, ...more }),
    sign: (more = {}, { kid, alg, privateKey } = issuer.keys[0]) =>
      new SignJWT(issuer.claims(more)).setProtectedHeader({ alg, kid }).sign(privateKey),
  };
  return issuer;
}
