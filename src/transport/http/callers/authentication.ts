import type { IncomingMessage } from 'node:http';
import type { Logger } from '../../../common/log.js';
import { STRONG_LENGTH } from '../../../config/service/caller-tokens.js';
import type { Settings } from '../../../config/settings.js';
import { Refusal } from '../messages/respond.js';
import type { TokenVerifier } from '../oidc/token-verifier.js';
import { Challenges } from './challenges.js';
import { type Credential, certificateNameOf, credentialsOf } from './credentials.js';
import { FixedTokens } from './fixed-tokens.js';
import { GuessLimit } from './guess-limit.js';
import type { Identity } from './identity.js';

const JWT = /^ey[\w-]+\.[\w-]+\.[\w-]*$/;

export interface AuthenticationOptions {
  settings: Settings;
  log: Logger;
  /** A host's own, in place of ours: the caller's name, or nothing. */
  authenticate?: (request: IncomingMessage) => string | undefined;
}

export function authenticatesCallers({ access, listener }: Settings): boolean {
  return access.tokens.length > 0 || access.oidc !== undefined || listener.tls?.requireClientCert === true;
}

function isStrong({ secret }: Credential): boolean {
  return secret.length >= STRONG_LENGTH;
}

/** Finds out who sent a request. With tokens and certificates both are needed, and the token gives the name. */
export class Authentication {
  private readonly options: AuthenticationOptions;
  private readonly tokens: FixedTokens | undefined;
  private readonly verifier: Promise<TokenVerifier> | undefined;
  private readonly challenges: Challenges;
  private readonly guesses = new GuessLimit();

  constructor(options: AuthenticationOptions, onWithdrawal: () => void) {
    const { settings, log } = options;
    const { tokens, oidc } = settings.access;
    this.options = options;
    this.challenges = new Challenges(settings);
    this.tokens = tokens.length > 0 ? new FixedTokens(settings.access, log, onWithdrawal) : undefined;
    this.verifier =
      oidc && import('../oidc/token-verifier.js').then(({ TokenVerifier }) => new TokenVerifier(oidc, log));
  }

  /** Nothing if callers are not authenticated. */
  async identify(request: IncomingMessage): Promise<Identity | Refusal | undefined> {
    const { authenticate, settings } = this.options;
    if (authenticate) return this.named(authenticate(request), request);
    if (settings.listener.tls?.requireClientCert) {
      const certified = this.named(certificateNameOf(request), request);
      if (certified instanceof Refusal || !(this.tokens || this.verifier)) return certified;
    }
    return this.tokens || this.verifier ? this.byToken(request) : undefined;
  }

  reloadTokens(): void {
    this.tokens?.reload();
  }

  async close(): Promise<void> {
    this.tokens?.close();
    (await this.verifier)?.close();
  }

  /** A host's function may be untyped, and a promise or `true` must not pass for a name. */
  private named(name: unknown, request: IncomingMessage): Identity | Refusal {
    return typeof name === 'string' && name !== '' ? { name } : this.challenges.noToken(request);
  }

  private byToken(request: IncomingMessage): Identity | Refusal | Promise<Identity | Refusal> {
    const credentials = credentialsOf(request);
    if (credentials.length === 0) return this.challenges.noToken(request);
    const address = request.socket.remoteAddress ?? '';
    const wait = this.guesses.secondsToWait(address);
    // Past the limit the answer to a short token tells nothing, and a long one still gets in.
    for (const credential of wait > 0 ? credentials.filter(isStrong) : credentials) {
      const identity = this.tokens?.find(credential);
      if (identity) return identity;
    }
    const signed = this.verifier && credentials.find((it) => it.bearer && isStrong(it) && JWT.test(it.secret));
    // Nobody guesses a signature, and a client needs the 401 to renew its token.
    if (this.tokens && wait === 0 && credentials.some((credential) => credential !== signed)) this.countGuess(address);
    if (signed && this.verifier) return this.bySignature(this.verifier, signed.secret, request);
    if (wait === 0) return this.challenges.invalidToken(request, this.tokens ? undefined : 'it is no JWT');
    const reason = `Too many wrong tokens from this address. Try again in ${wait} s, or use a token of ${STRONG_LENGTH} characters or more.`;
    return new Refusal(429, reason, { 'Retry-After': wait });
  }

  private countGuess(address: string): void {
    this.guesses.countFailure(address);
    if (this.guesses.secondsToWait(address) > 0)
      this.options.log.warn('Too many wrong tokens: short ones from this address are refused for now', { address });
  }

  private async bySignature(
    verifier: Promise<TokenVerifier>,
    token: string,
    request: IncomingMessage,
  ): Promise<Identity | Refusal> {
    const outcome = await (await verifier).verify(token);
    if (outcome.kind === 'valid') return outcome.identity;
    if (outcome.kind === 'invalid') return this.challenges.invalidToken(request, outcome.reason);
    if (outcome.kind === 'lacks_scope') return this.challenges.insufficientScope(request);
    // A 401 would make the client throw a good token away.
    const reason = "The identity provider's keys are not at hand, so the token cannot be verified. Try again.";
    return new Refusal(503, reason, { 'Retry-After': outcome.retrySeconds });
  }
}
