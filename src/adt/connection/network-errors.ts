import { CheckError, codeOf, messageOf } from '../../common/errors.js';
import { printable } from '../../common/text.js';

/** `passing`: worth another try at once. `outage`: the system does not answer. `lasting`: a setting is wrong. */
export type FaultKind = 'passing' | 'outage' | 'lasting';

export class NetworkFault extends CheckError {
  readonly fault: FaultKind;

  constructor(fault: FaultKind, message: string) {
    super('network', message);
    this.fault = fault;
  }
}

export function timedOut(): Error {
  return Object.assign(new Error('timed out'), { name: 'TimeoutError' });
}

export function tooLarge(host: string, maxBytes: number): CheckError {
  return new CheckError('limit', `The answer of ${host} is larger than ${maxBytes} bytes (--max-sap-answer-size).`);
}

const OPT_OUT = 'TLS_REJECT_UNAUTHORIZED=0 turns the verification off, at your own risk';
const CAUSES: [RegExp, FaultKind, string][] = [
  [/^ENOTFOUND/, 'outage', 'its name cannot be resolved. Check SETTING, the VPN, or whether HTTPS_PROXY is needed'],
  [
    /^EAI_AGAIN/,
    'passing',
    'its name cannot be resolved just now. Check SETTING, the VPN, or whether HTTPS_PROXY is needed',
  ],
  [/^ECONNREFUSED/, 'passing', 'the connection was refused. Check the port in SETTING, and that it is running'],
  [
    /^(EHOSTUNREACH|ENETUNREACH|ETIMEDOUT|UND_ERR_CONNECT)/,
    'outage',
    'it cannot be reached. Check SETTING, the VPN, or whether HTTPS_PROXY is needed',
  ],
  [
    /^ERR_TLS_CERT_ALTNAME/,
    'lasting',
    'its certificate is for another name. Use the name from the certificate in SETTING',
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET)/,
    'lasting',
    `its certificate has expired or is not valid yet. Have it renewed; ${OPT_OUT}`,
  ],
  [
    /SELF_SIGNED|^UNABLE_TO_|^CERT_|INVALID_CA/,
    'lasting',
    `its certificate is not trusted. Set SAP_CA_FILE to the CA that signed it; ${OPT_OUT}`,
  ],
  [
    /wrong.version.number|packet.length.too.long/i,
    'lasting',
    'that port does not speak TLS. Check the scheme and port in SETTING',
  ],
  [
    /alert.*(certificate|unknown.ca|handshake.failure)/i,
    'lasting',
    'it refused the TLS handshake. If it wants a client certificate, check SAP_CERT_PATH',
  ],
  [
    /^(ECONNRESET|EPIPE|ECONNABORTED|UND_ERR_SOCKET)/,
    'passing',
    'the connection broke off. Try again; if it stays so, check the scheme and port in SETTING',
  ],
  [/^HPE_/, 'outage', 'the answer is not HTTP. Check the scheme and port in SETTING'],
  [/^(Z_|ERR__ERROR_)/, 'passing', 'its compressed answer is damaged. Try again'],
];

/** Names the host, the cause and the setting that holds its address. */
export function explain(error: unknown, host: string, setting: string): CheckError {
  if (error instanceof CheckError) return error;
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const detail = `${codeOf(cause) ?? ''} ${messageOf(cause)}`;
  const [, fault = 'lasting', advice] = CAUSES.find(([pattern]) => pattern.test(detail)) ?? [];
  const reason = advice?.replace('SETTING', setting) ?? printable(messageOf(cause));
  return new NetworkFault(fault, `No answer from ${host}: ${reason}.${codeOf(cause) ? ` (${codeOf(cause)})` : ''}`);
}
