/** Seeded random numbers and test matrices. */
import {
  adjoint,
  adjointTimes,
  diagonal,
  multiply,
  normFrobenius,
  rounded,
  scale,
  subtract,
  tabulate,
  zeros,
} from './matrix';

/** A function that returns numbers uniform in [-1, 1): a Weyl sequence through MurmurHash3's finalizer. */
export function seededRandom(seed) {
  let state = seed | 0;
  const bits = () => {
    state = (state + 0x9e3779b9) | 0;
    let x = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return x ^ (x >>> 16);
  };
  return () => (bits() + (bits() >>> 11) / 2 ** 21) / 2 ** 31;
}

/** Entries uniform in [-1, 1), exact in the precision. */
export function randomMatrix(precision, random, rows, cols) {
  const part = () => precision.round(random());
  return tabulate(rows, cols, () => ({ re: part(), im: precision.complex ? part() : 0 }));
}

/** Orthonormal columns, by Gram-Schmidt applied twice. They are accurate in double precision, and not rounded. */
export function randomOrthonormal(precision, random, rows, cols = rows) {
  const q = zeros(rows, cols);
  for (let j = 0; j < cols; j++) {
    const basis = { rows, cols: j, re: q.re.subarray(0, rows * j), im: q.im.subarray(0, rows * j) };
    const basisAdjoint = adjoint(basis);
    const project = (x) => subtract(x, adjointTimes(basisAdjoint, adjointTimes(basis, x)));
    const x = project(project(randomMatrix(precision, random, rows, 1)));
    const column = scale(x, 1 / normFrobenius(x));
    q.re.set(column.re, rows * j);
    q.im.set(column.im, rows * j);
  }
  return q;
}

/** A matrix with these singular values, and zeros for the rest, up to its rounding to the precision. */
export function matrixWithSpectrum(precision, random, rows, cols, values) {
  const rank = values.length;
  const u = randomOrthonormal(precision, random, rows, rank);
  const v = randomOrthonormal(precision, random, cols, rank);
  return rounded(precision, multiply(u, diagonal(rank, rank, values), adjoint(v)));
}

/** A matrix of rank min(rank, rows, cols), up to its rounding to the precision. */
export function matrixOfRank(precision, random, rows, cols, rank) {
  if (rank >= Math.min(rows, cols)) return randomMatrix(precision, random, rows, cols);
  const [left, right] = [rows, cols].map((size) => randomMatrix(precision, random, rank, size));
  return rounded(precision, adjointTimes(left, right));
}
