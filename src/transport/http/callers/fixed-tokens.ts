import { createHash, timingSafeEqual } from 'node:crypto';
import type { Logger } from '../../../common/log.js';
import { shortTokenWarnings } from '../../../config/service/caller-tokens.js';
import type { AccessSettings, CallerToken } from '../../../config/settings.js';
import { watchFiles } from '../watch-files.js';
import type { Credential } from './credentials.js';
import type { Identity } from './identity.js';

interface KnownToken extends Identity {
  digest: Buffer;
}

function digestOf(secret: string): Buffer {
  return createHash('sha256').update(secret).digest();
}

/** The tokens of --auth-token, kept in step with their file. */
export class FixedTokens {
  private known: KnownToken[] = [];
  private readonly file: AccessSettings['tokenFile'];
  private readonly log: Logger;
  private readonly onWithdrawal: () => void;
  private readonly stopWatching: (() => void) | undefined;

  constructor({ tokens, tokenFile }: AccessSettings, log: Logger, onWithdrawal: () => void) {
    this.file = tokenFile;
    this.log = log;
    this.onWithdrawal = onWithdrawal;
    this.stopWatching = tokenFile && watchFiles([tokenFile.path], () => this.reload());
    // The file may have changed since the settings were read.
    this.replace(tokenFile?.read().tokens ?? tokens);
  }

  find({ secret, user }: Credential): Identity | undefined {
    // Digests have one length, and every token is compared: the time taken tells nothing.
    const digest = digestOf(secret);
    let found: Identity | undefined;
    for (const token of this.known) {
      const fitsUser = !user || this.known.length === 1 || user === token.name;
      if (timingSafeEqual(digest, token.digest) && fitsUser) found = token;
    }
    return found;
  }

  /** Only what the file holds now is valid: a fault in it must not keep a removed token alive. */
  reload(): void {
    if (!this.file) return;
    const { tokens, faults } = this.file.read();
    const withdrawn = this.replace(tokens);
    const consequence =
      tokens.length > 0 ? 'That line is ignored.' : 'No fixed token is accepted until that is mended.';
    for (const fault of faults) this.log.error(`--auth-token: ${fault}. ${consequence}`);
    for (const warning of shortTokenWarnings(tokens)) this.log.warn(warning);
    const names = withdrawn.map(({ name }) => name).join() || undefined;
    this.log.info('Read the token file again', { tokens: tokens.length, withdrawn: names });
    if (withdrawn.length > 0) this.onWithdrawal();
  }

  close(): void {
    this.stopWatching?.();
  }

  /** A token that stays keeps its identity, and with it its sessions. Returns the others. */
  private replace(tokens: CallerToken[]): Identity[] {
    const keyOf = ({ name, digest }: KnownToken): string => `${digest.toString('hex')} ${name}`;
    const before = new Map(this.known.map((token) => [keyOf(token), token]));
    this.known = tokens
      .map(({ name, token }) => ({ name, digest: digestOf(token) }))
      .map((token) => before.get(keyOf(token)) ?? token);
    for (const token of this.known) before.delete(keyOf(token));
    for (const token of before.values()) token.withdrawn = true;
    return [...before.values()];
  }
}
