// Deals the targets of a call to its threads.

const LARGEST_SHARE = 64;
/** Shares shrink towards the end, so that the threads finish together. */
const SHARES_OF_THE_REST = 16;

export class Shares<Holder> {
  /** Last first. Under `undefined` are those that anyone may take. */
  private readonly piles = new Map<Holder | undefined, number[]>();

  /** For each target, the holder that has checked it before and so may still know the answer. */
  constructor(holders: (Holder | undefined)[]) {
    for (let index = holders.length - 1; index >= 0; index--)
      if (!this.piles.get(holders[index])?.push(index)) this.piles.set(holders[index], [index]);
  }

  /** Empty when there is nothing more for this holder. */
  take(holder: Holder): number[] {
    const own = this.piles.get(holder);
    if (own?.length) return own.splice(0).reverse();
    const common = this.piles.get(undefined) ?? [];
    return common.splice(-Math.min(LARGEST_SHARE, Math.ceil(common.length / SHARES_OF_THE_REST))).reverse();
  }
}
