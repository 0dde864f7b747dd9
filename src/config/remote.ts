import { readBytes } from './formats/files.js';
import { Problems } from './problems.js';
import { certificatesIn } from './sap/network.js';
import type { AccessSettings } from './settings.js';
import type { Values } from './values.js';

/** The abap-check service that `check --server` asks. */
export interface Remote {
  url: string;
  token?: string;
  ca?: string;
  cert?: Buffer;
  key?: Buffer;
}

export function remoteOf(values: Values, { tokens }: AccessSettings): Remote | undefined {
  const { server, serverCa, serverCert, serverKey, configBytes } = values;
  if (!server || values.offline) return undefined;
  const problems = new Problems();
  const bytes = (flag: string, file: string | undefined): Buffer | undefined =>
    file === undefined ? undefined : problems.attempt(flag, () => readBytes(file, configBytes));
  const ca = bytes('--server-ca', serverCa);
  const remote = {
    url: server.pathname === '/' ? new URL(values.httpPath, server).href : server.href,
    token: values.serverToken ?? tokens[0]?.token,
    ca: ca && problems.attempt('--server-ca', () => certificatesIn(ca)),
    cert: bytes('--server-cert', serverCert),
    key: bytes('--server-key', serverKey ?? serverCert),
  };
  problems.throwIfAny();
  return remote;
}
