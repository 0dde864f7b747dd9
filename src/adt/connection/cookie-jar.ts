const MAX_COOKIES = 100;
const LOGON_COOKIE = /(?:^|; )(?:SAP_SESSIONID_\w+|MYSAPSSO2)=/;

function isDeletion(attributes: string[]): boolean {
  const named = (name: string): string | undefined =>
    attributes.find((attribute) => attribute.trim().toLowerCase().startsWith(`${name}=`))?.split('=')[1];
  const maxAge = named('max-age');
  return maxAge === undefined ? Date.parse(named('expires') ?? '') <= Date.now() : Number(maxAge) <= 0;
}

/** One value for each name; the newest wins. */
export class CookieJar {
  header = '';
  private readonly cookies = new Map<string, string>();

  /** The cookies prove the logon, so the password need not travel again. */
  get holdsLogon(): boolean {
    return LOGON_COOKIE.test(this.header);
  }

  store(setCookies: string[]): void {
    if (setCookies.length === 0) return;
    for (const setCookie of setCookies) {
      const [pair = '', ...attributes] = setCookie.split(';');
      const name = pair.slice(0, Math.max(0, pair.indexOf('='))).trim();
      if (pair.trim() === `${name}=` || isDeletion(attributes)) this.cookies.delete(name);
      else if (name && (this.cookies.has(name) || this.cookies.size < MAX_COOKIES)) this.cookies.set(name, pair.trim());
    }
    this.header = [...this.cookies.values()].join('; ');
  }
}
