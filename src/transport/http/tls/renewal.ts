import type { Server } from 'node:tls';
import { messageOf } from '../../../common/errors.js';
import type { Logger } from '../../../common/log.js';
import type { ListenerTls } from '../../../config/settings.js';
import { watchFiles } from '../watch-files.js';
import { type Certificate, DAY_MS, daysLeft, EXPIRY_WARNING_DAYS, loadCertificate } from './certificate.js';

/** Gives new connections a renewed certificate; open ones keep theirs. It returns the function that stops it. */
export function keepCertificateCurrent(server: Server, tls: ListenerTls, first: Certificate, log: Logger): () => void {
  let { expires } = first;
  const reload = (): void => {
    try {
      const renewed = loadCertificate(tls);
      server.setSecureContext(renewed.options);
      ({ expires } = renewed);
      log.info('Loaded the renewed TLS certificate', { expires: expires.toISOString() });
      warnOfExpiry(expires, log);
    } catch (error) {
      log.warn(`${messageOf(error)} The certificate loaded before stays in use.`);
    }
  };
  const stopWatching = watchFiles(
    [tls.cert, tls.key, tls.pfx, tls.ca].flatMap((path) => path ?? []),
    reload,
  );
  const reminding = setInterval(() => warnOfExpiry(expires, log), DAY_MS).unref();
  process.on('SIGHUP', reload);
  warnOfExpiry(expires, log);
  return () => {
    stopWatching();
    clearInterval(reminding);
    process.off('SIGHUP', reload);
  };
}

function warnOfExpiry(expires: Date, log: Logger): void {
  const days = daysLeft(expires);
  if (!(days <= EXPIRY_WARNING_DAYS)) return;
  const when = days < 0 ? 'has expired' : `expires in ${Math.ceil(days)} day(s)`;
  log.warn(`The TLS certificate ${when}. Replace its files; no restart is needed.`, { expires: expires.toISOString() });
}
