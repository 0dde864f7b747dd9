// A JSON Web Key Set (RFC 7517), as far as it can be judged without using its keys.

export interface KeySetDocument {
  keys: Record<string, unknown>[];
}

/** Only the public keys that can verify a signature are kept. */
export function keySetIn(text: string): KeySetDocument {
  let keys: unknown;
  try {
    ({ keys } = JSON.parse(text));
  } catch {
    // The parser's own message would quote the text.
  }
  if (!Array.isArray(keys)) throw new Error('it is no JSON Web Key Set, which is written {"keys": [...]}');
  return {
    keys: keys.filter(
      (key) => ['RSA', 'EC', 'OKP'].includes(key?.kty) && !('d' in key) && (key.use ?? 'sig') === 'sig',
    ),
  };
}

export function assertHasKeys({ keys }: KeySetDocument): void {
  if (keys.length === 0) throw new Error('the key set holds no public RSA, EC or OKP key for signatures');
}
