import { CheckError } from '../common/errors.js';

/** The `x-sap-*` and `x-mcp-destination` headers of a request. */
export interface SapHeaders {
  destination?: string;
  url?: string;
  client?: string;
  language?: string;
  login?: string;
  password?: string;
  jwt?: string;
}

/** Who is asking, as far as a check needs to know. */
export interface Caller {
  name: string;
  /** False for an anonymous caller of a server that is open to the network: no stored logon, no workspace. */
  mayUseStored: boolean;
  /** The server listens on loopback only, so `x-sap-url` may name any system. */
  local: boolean;
  sap?: SapHeaders;
  /** Over stdio: the folders that the client has open. */
  roots?(): Promise<string[]>;
}

/** The user at a command line, behind stdio, or in the same process. */
export const LOCAL_CALLER: Caller = { name: 'local', mayUseStored: true, local: true };

export function refusedToStrangers(what: string): CheckError {
  return new CheckError(
    'refused',
    `This server is open to the network and does not know who is calling, so it does not use its ${what}. ` +
      'Its operator can set --auth-token, --oidc-issuer or --tls-require-client-cert, or allow this with --allow-anonymous.',
  );
}
