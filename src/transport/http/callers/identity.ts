/** A caller that has proved who it is. */
export interface Identity {
  readonly name: string;
  /** Set when the token that proved it is taken away. */
  withdrawn?: boolean;
}

/** Before the subject of an OIDC token. No fixed token's name begins like this. */
export const OIDC_PREFIX = 'oidc:';
