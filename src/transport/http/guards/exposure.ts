import type { Logger } from '../../../common/log.js';
import type { Settings } from '../../../config/settings.js';

/** What an operator should hear when the port is open to the network. */
export function warnOfExposure({ listener, access }: Settings, authenticated: boolean, log: Logger): void {
  if (!authenticated) {
    const consequence = access.allowAnonymous
      ? 'Anyone who reaches the port can use the stored SAP logon and the workspace (--allow-anonymous).'
      : 'Calls that need the stored SAP logon or the workspace are refused. Set --auth-token, --oidc-issuer or --tls-require-client-cert, or else --allow-anonymous.';
    log.warn(`${listener.host} is open to the network, and callers are not authenticated. ${consequence}`);
  }
  if (!listener.tls) {
    log.warn(
      'Tokens, passwords and source cross the network unencrypted, unless a proxy adds TLS. Set --tls-cert and --tls-key.',
    );
  }
  if (listener.allowedHosts.length > 0 && !listener.dnsProtection) {
    log.warn('Off loopback, allowed-hosts is enforced only together with enable-dns-protection.');
  }
}
