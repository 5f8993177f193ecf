/** What is unique in an SVD, whatever the signs, phases and order of its triplets. */

export interface Triplets {
  m: number;
  n: number;
  s: ArrayLike<number>;
  /** Part 0 is the real one. */
  u(i: number, k: number, part: number): number;
  vt(k: number, j: number, part: number): number;
}

/** The sorted values, the squared norms of U and V^H, and U S V^H x for a fixed x. */
export function svdAnswer({ m, n, s, u, vt }: Triplets): number[] {
  const x = Float64Array.from({ length: n }, (_, j) => Math.cos(j));
  const [re, im] = [new Float64Array(m), new Float64Array(m)];
  let [squaresU, squaresV] = [0, 0];
  for (let k = 0; k < s.length; k++) {
    let [weightRe, weightIm] = [0, 0];
    for (let j = 0; j < n; j++) {
      weightRe += s[k] * vt(k, j, 0) * x[j];
      weightIm += s[k] * vt(k, j, 1) * x[j];
      squaresV += vt(k, j, 0) ** 2 + vt(k, j, 1) ** 2;
    }
    for (let i = 0; i < m; i++) {
      re[i] += u(i, k, 0) * weightRe - u(i, k, 1) * weightIm;
      im[i] += u(i, k, 0) * weightIm + u(i, k, 1) * weightRe;
      squaresU += u(i, k, 0) ** 2 + u(i, k, 1) ** 2;
    }
  }
  return [...Float64Array.from(s).sort(), squaresU / s.length, squaresV / s.length, ...re, ...im];
}
