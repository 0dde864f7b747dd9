export type FailureKind =
  'argument' | 'config' | 'refused' | 'limit' | 'not_found' | 'unsupported' | 'logon' | 'network' | 'sap' | 'cancelled';

/** A failure that users see. Its message names the cause and the next step, and holds no secret. */
export class CheckError extends Error {
  override name = 'CheckError';
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function cancelled(): CheckError {
  return new CheckError('cancelled', 'The call was cancelled.');
}
