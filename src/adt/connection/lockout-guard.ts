import { CheckError } from '../../common/errors.js';

const MAX_REMEMBERED = 100_000;
// SAP commonly locks a user at the fifth failure in a row.
const MAX_GUESSES = 3;
const GUESS_PAUSE_MS = 60 * 60_000;

/** SAP counted this logon as a wrong password. */
export class PasswordRejected extends CheckError {}

function remember<T>(map: Map<string, T>, key: string, value: T): void {
  const [oldest] = map.keys();
  if (oldest && map.size >= MAX_REMEMBERED) map.delete(oldest);
  map.set(key, value);
}

/** Keeps SAP users from being locked, whichever session, system name or caller would send a wrong password. */
export class LockoutGuard {
  /** What SAP made of a password, by a digest of account and password. */
  private readonly verdicts = new Map<string, PasswordRejected | 'accepted'>();
  private readonly failures = new Map<string, { count: number; at: number }>();
  private readonly running = new Map<string, Promise<unknown>>();

  /** Logons to one account run one after the other. A password from a request's headers may be anyone's guess. */
  async attempt<T>(account: string, password: string, fromHeaders: boolean, logOn: () => Promise<T>): Promise<T> {
    const { createHash } = await import('node:crypto');
    const digest = (text: string): string => createHash('sha256').update(text).digest('base64');
    const [user, key] = [digest(account), digest(`${account}\n${password}`)];
    while (this.running.has(user)) await this.running.get(user);
    const verdict = this.verdicts.get(key);
    if (verdict instanceof PasswordRejected) throw verdict;
    if (fromHeaders && !verdict) this.assertMayGuess(user);
    const attempt = logOn();
    const noted = attempt.then(
      () => this.note(user, key, 'accepted'),
      (error) => error instanceof PasswordRejected && this.note(user, key, error),
    );
    this.running.set(
      user,
      noted.finally(() => this.running.delete(user)),
    );
    return attempt;
  }

  private assertMayGuess(user: string): void {
    const { count = 0, at = 0 } = this.failures.get(user) ?? {};
    const minutes = Math.ceil((at + GUESS_PAUSE_MS - Date.now()) / 60_000);
    if (count < MAX_GUESSES || minutes <= 0) return;
    throw new CheckError(
      'logon',
      `SAP rejected ${count} passwords in a row for this user. So that it is not locked, no new one is tried for ${minutes} minute(s).`,
    );
  }

  private note(user: string, key: string, verdict: PasswordRejected | 'accepted'): void {
    remember(this.verdicts, key, verdict);
    if (verdict === 'accepted') this.failures.delete(user);
    else remember(this.failures, user, { count: (this.failures.get(user)?.count ?? 0) + 1, at: Date.now() });
  }
}
