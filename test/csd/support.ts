import { adjoint, block, get, multiply, rounded, tabulate } from '../support/matrix';
import { randomOrthonormal } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';

const THRESHOLD = 30;
const RIGHT = Math.PI / 2;

/** Angles that are hard in different ways, from a number in [0, 1) and the unit of the precision. */
export const ANGLES = {
  spread: (u) => RIGHT * u,
  equal: () => 0.7,
  clustered: (u, ulp) => Math.PI / 4 + 100 * ulp * u,
  ends: (u) => (u < 0.4 ? 0 : u < 0.8 ? RIGHT : u),
  graded: (u, ulp) => ulp ** (1.2 * u),
  nearEnds: (u, ulp) => (u < 0.5 ? 100 * ulp * u : RIGHT - 100 * ulp * (1 - u)),
};

export const blockDiagonal = (a, b) =>
  tabulate(a.rows + b.rows, a.cols + b.cols, (i, j) => {
    if (i < a.rows !== j < a.cols) return 0;
    return i < a.rows ? get(a, i, j) : get(b, i - a.rows, j - a.cols);
  });

/** The middle factor of orcsd, as its manual draws it. */
export function middleFactor(m, p, q, theta, signs = 'D') {
  const r = theta.length;
  const [k11, k22] = [Math.min(p, q) - r, Math.min(m - p, m - q) - r];
  const lower = signs === 'O' ? -1 : 1;
  return tabulate(m, m, (i, j) => {
    const [row, col] = [i < p ? i - k11 : i - p - k22, j < q ? j - k11 : j - q - k22];
    if (row !== col) return 0;
    if (i < p === j < q) return row < 0 ? 1 : row < r ? Math.cos(theta[row]) : 0;
    return (i < p ? -lower : lower) * (row < 0 ? 0 : row < r ? Math.sin(theta[row]) : 1);
  });
}

/** A unitary matrix with these angles. Unless it is `mixed`, it is a permutation of the middle factor within its blocks. */
export function matrixWithAngles(precision, random, m, p, q, theta, mixed = true) {
  const reversal = (n) => tabulate(n, n, (i, j) => (i + j === n - 1 ? 1 : 0));
  const factor = (n) => (mixed ? randomOrthonormal(precision, random, n) : reversal(n));
  const [u, v] = [p, q].map((k) => blockDiagonal(factor(k), factor(m - k)));
  return rounded(precision, multiply(u, middleFactor(m, p, q, theta), adjoint(v)));
}

export const blocksOf = (x, p, q) => [
  block(x, 0, 0, p, q),
  block(x, 0, q, p, x.cols - q),
  block(x, p, 0, x.rows - p, q),
  block(x, p, q, x.rows - p, x.cols - q),
];

/** X = U D V^H, for unitary U and V and increasing angles in the first quadrant. */
export function expectDecomposition(precision, x, u, d, vh, theta) {
  const { ulp } = precision;
  expectRatio('U', orthogonalityRatio(u, ulp), THRESHOLD);
  expectRatio('V', orthogonalityRatio(vh, ulp), THRESHOLD);
  expectRatio('X', residualRatio({ left: u, a: x, right: adjoint(vh), expected: d }, x.rows, ulp), THRESHOLD);
  const bounded = [0, ...theta, precision.round(RIGHT)];
  expectRatio('angles out of order', bounded.filter((angle, i) => angle < bounded[i - 1]).length, 1);
}
