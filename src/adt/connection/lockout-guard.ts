import { CheckError } from '../../common/errors.js';

const MAX_REMEMBERED = 100_000;

/** SAP counted this logon as a wrong password. */
export class PasswordRejected extends CheckError {}

/** Sees to it that a rejected password is never sent again, whichever session or system name would send it. */
export class LockoutGuard {
  private readonly rejected = new Map<string, PasswordRejected>();
  private readonly running = new Map<string, Promise<unknown>>();

  /** Logons to one account run one after the other. */
  async attempt<T>(account: string, password: string, logOn: () => Promise<T>): Promise<T> {
    const { createHash } = await import('node:crypto');
    const key = createHash('sha256').update(`${account}\n${password}`).digest('base64');
    while (this.running.has(account)) await this.running.get(account);
    const rejection = this.rejected.get(key);
    if (rejection) throw rejection;
    const attempt = logOn();
    const settled = attempt.catch((error) => error instanceof PasswordRejected && this.remember(key, error));
    this.running.set(
      account,
      settled.finally(() => this.running.delete(account)),
    );
    return attempt;
  }

  private remember(key: string, rejection: PasswordRejected): void {
    const [oldest] = this.rejected.keys();
    if (oldest && this.rejected.size >= MAX_REMEMBERED) this.rejected.delete(oldest);
    this.rejected.set(key, rejection);
  }
}
