/** Indices by increasing `sign` times their values, with ties as they were. A sort that calls back takes far longer. */
export function sortedBy(values: Float64Array, sign: number, indices: number[]): number[] {
  const n = indices.length;
  let from = indices;
  let to = indices.slice();
  for (let run = 1; run < n; run *= 2) {
    for (let start = 0; start < n; start += 2 * run) {
      const middle = Math.min(start + run, n);
      const end = Math.min(middle + run, n);
      for (let at = start, i = start, j = middle; at < end; at++) {
        const takesFirst = j === end || (i < middle && sign * values[from[i]] <= sign * values[from[j]]);
        to[at] = takesFirst ? from[i++] : from[j++];
      }
    }
    const merged = to;
    to = from;
    from = merged;
  }
  return from;
}
