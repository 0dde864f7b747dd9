import { splitLines } from '../../common/text.js';

const NETSCAPE_FIELDS = 7;

function isFor(host: string, domain: string): boolean {
  const bare = domain.replace(/^\./, '').toLowerCase();
  return host === bare || host.endsWith(`.${bare}`);
}

/** A Cookie header from a copied header, name=value lines or a Netscape file, of which only the host's cookies count. */
export function cookieHeaderIn(text: string, host: string): string {
  const cookies = splitLines(text).flatMap((raw) => {
    const line = raw.replace(/^#HttpOnly_/, '');
    const fields = line.split('\t');
    if (line.trimStart().startsWith('#')) return [];
    if (fields.length >= NETSCAPE_FIELDS) return isFor(host, fields[0] ?? '') ? [`${fields[5]}=${fields[6]}`] : [];
    return line.replace(/^\s*cookie:/i, '').split(';');
  });
  const usable = cookies
    .map((cookie) => cookie.trim())
    .filter((cookie) => /^[^\s=]+=/.test(cookie) && !/[^ -~]/.test(cookie));
  if (usable.length === 0) throw new Error(`it holds no cookie for ${host}`);
  return usable.join('; ');
}
