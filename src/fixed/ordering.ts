/** The order in which a sweep visits the pairs of lines. */
export type Ordering = 'cyclic' | 'parallel';

export type Pair = [p: number, q: number];

/** The steps of a sweep. The pairs of a step are disjoint, and each has p < q. */
export function* stepsOfSweep(n: number, ordering: Ordering): Generator<Pair[]> {
  if (ordering === 'cyclic') {
    for (let p = 0; p < n; p++) for (let q = p + 1; q < n; q++) yield [[p, q]];
    return;
  }
  // A round-robin tournament on a circle with an odd number of seats. Line r meets the line without a seat, if any.
  const seats = n % 2 === 1 ? n : n - 1;
  for (let r = 0; r < seats && n > 1; r++) {
    const pairs: Pair[] = seats < n ? [[r, seats]] : [];
    for (let k = 1; 2 * k < seats; k++) {
      const [ahead, behind] = [(r + k) % seats, (r - k + seats) % seats];
      pairs.push([Math.min(ahead, behind), Math.max(ahead, behind)]);
    }
    yield pairs;
  }
}
