export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Measures each entrant once a round, starting each round one further on, so that none is always first.
 * `measure` gives named figures; the result holds their medians, in the order of `entrants`.
 */
export async function rotated(entrants, rounds, measure) {
  const samples = entrants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (round + turn) % entrants.length;
      samples[index].push(await measure(entrants[index]));
    }
  }
  return samples.map((list) =>
    Object.fromEntries(Object.keys(list[0]).map((figure) => [figure, median(list.map((sample) => sample[figure]))])),
  );
}
