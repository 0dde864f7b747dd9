import { CheckError, messageOf } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import type { Logon } from '../../config/settings.js';
import { expiryOf, type Grant, GrantRefused, requestGrant } from './oauth.js';
import type { Wire } from './wire.js';

const EARLY_MS = 30_000;

/** The bearer token of one identity. Parallel calls share one refresh. */
export class TokenSource {
  private grant: (Grant & { renewAt: number }) | undefined;
  private renewal: Promise<string> | undefined;
  private refreshToken: string | undefined;
  private stored = '';
  private refusal: GrantRefused | undefined;
  private readonly logon: Logon & { kind: 'bearer' };
  private readonly wire: Wire | undefined;
  private readonly log: Logger;

  /** `wire` leads to the OAuth server. */
  constructor(logon: Logon & { kind: 'bearer' }, wire: Wire | undefined, log: Logger) {
    this.logon = logon;
    this.wire = wire;
    this.log = log;
  }

  token(): string | Promise<string> {
    if (this.grant && Date.now() < this.grant.renewAt) return this.grant.accessToken;
    this.renewal ??= this.renew().finally(() => {
      this.renewal = undefined;
    });
    return this.renewal;
  }

  /** SAP answered this token with 401. */
  rejected(token: string): void {
    if (this.grant?.accessToken === token) this.grant.renewAt = 0;
  }

  close(): void {
    this.wire?.close();
  }

  private async renew(): Promise<string> {
    await this.adoptStored();
    if (this.grant && Date.now() < this.grant.renewAt) return this.grant.accessToken;
    const { logon, wire, refreshToken } = this;
    if (!logon.oauth || !wire || !refreshToken) {
      if (this.grant) return this.grant.accessToken;
      throw new CheckError(
        'logon',
        'There is no token for this system yet. Run "abap-check login" with the same options.',
      );
    }
    if (this.refusal) throw this.refusal;
    try {
      const grant = await requestGrant(wire, logon.oauth, { grant_type: 'refresh_token', refresh_token: refreshToken });
      this.use(grant);
      this.refreshToken = grant.refreshToken ?? refreshToken;
      await logon
        .saveTokens({ accessToken: grant.accessToken, refreshToken: this.refreshToken })
        .catch((error) => this.log.warn(`The renewed token could not be stored: ${messageOf(error)}`));
      this.stored = JSON.stringify(await logon.loadTokens());
      return grant.accessToken;
    } catch (error) {
      if (error instanceof GrantRefused) this.refusal = error;
      throw error;
    }
  }

  /** A `login` or another process may have stored newer tokens. */
  private async adoptStored(): Promise<void> {
    const tokens = await this.logon.loadTokens();
    if (JSON.stringify(tokens) === this.stored) return;
    this.stored = JSON.stringify(tokens);
    this.refusal = undefined;
    this.refreshToken = tokens.refreshToken;
    const accessToken = tokens.accessToken?.replace(/^Bearer /i, '');
    if (accessToken) this.use({ accessToken, expiresAt: expiryOf(accessToken) });
  }

  private use(grant: Grant): void {
    const { expiresAt = Number.POSITIVE_INFINITY } = grant;
    this.grant = { ...grant, renewAt: expiresAt - Math.min(EARLY_MS, Math.max(0, expiresAt - Date.now()) / 2) };
  }
}
