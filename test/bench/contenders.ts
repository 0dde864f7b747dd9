// How each program under test is started and asked for a check.
import { join } from 'node:path';
import { npm } from '../../build/npm.mjs';
import { BUNDLE, tempFolder } from '../support/product.js';

export const TOKEN = 'bench-token-0123456789abcdef';
const ARC_1 = 'arc-1@1.0.0';

const checkClass = (name, more = {}) => ({
  name: 'CheckClass',
  arguments: { class_name: name, version: 'active', ...more },
});

export function floor(node, sap) {
  return {
    name: 'floor',
    command: [node, join(import.meta.dirname, 'floor.cjs')],
    env: { SAP_URL: sap.env.SAP_URL, SAP_HEADERS: JSON.stringify(sap.sessionHeaders) },
    httpEnv: (port) => ({ PORT: port }),
    path: '/',
    check: checkClass,
    passed: 'status=\\"processed\\"',
  };
}

/** Every guard is on, callers need a token, and each call is audited. Only the rate limit is off. */
export function product(name, command, sap) {
  return {
    name,
    command: [...command, '--rate-limit=0'],
    env: sap.env,
    httpEnv: (port) => ({ MCP_TRANSPORT: 'http', MCP_HTTP_PORT: port, MCP_AUTH_TOKEN: TOKEN }),
    path: '/mcp/stream/http',
    check: checkClass,
    passed: '"verdict":"passed"',
  };
}

export const bundle = (node, sap) => product('abap-check', [node, BUNDLE], sap);

export function overTls(contender, authority) {
  const { certFile, keyFile } = authority.server();
  return {
    ...contender,
    name: `${contender.name}, HTTPS`,
    httpEnv: (port) => ({ ...contender.httpEnv(port), MCP_TLS_CERT: certFile, MCP_TLS_KEY: keyFile }),
    ca: authority.cert,
  };
}

export function arc1(node, sap) {
  const folder = tempFolder({ 'package.json': '{}' });
  npm(['install', ARC_1, '--ignore-scripts', '--prefer-offline'], folder);
  return {
    name: 'arc-1',
    command: [node, join(folder, 'node_modules/arc-1/bin/arc1.js')],
    env: { ...sap.env, SAP_USER: sap.env.SAP_USERNAME },
    // Left to itself, it listens on every interface.
    httpEnv: (port) => ({
      SAP_TRANSPORT: 'http-streamable',
      ARC1_HTTP_ADDR: `127.0.0.1:${port}`,
      ARC1_API_KEYS: `${TOKEN}:viewer`,
      ARC1_MCP_HTTP_RATE_LIMIT: '0',
    }),
    path: '/mcp',
    check: (name) => ({ name: 'SAPDiagnose', arguments: { action: 'syntax', type: 'CLAS', name } }),
    passed: 'hasErrors\\":false',
  };
}
