/** Al-Mohy and Higham, "A new scaling and squaring algorithm for the matrix exponential" (2009). */
import * as lapack from 'lapack-ts';
import { exponent, powerOfTwo } from '../../core/floats';
import { cabs, cadd, cdiv, cexp, cmplx, cmul, csin, csub } from '../../numbers/complex';
import type { Complex } from '../../types';
import { define } from '../arrays/arguments';
import {
  type Dense,
  combination,
  converted,
  copyOf,
  entry,
  firstNonFinite,
  isUpperTriangular,
  largestPart,
  promote,
  scaleByPowerOfTwo,
  setEntry,
  transposed,
  widthOf,
} from '../arrays/dense';
import { readSquare } from '../arrays/input';
import { result } from '../arrays/output';
import type { DataTypeOf, MatrixInput } from '../arrays/types';
import { factorLu } from '../calls/factors';
import { normOfProduct } from '../calls/power-norms';
import { addProduct, lange, product } from '../calls/routines';
import type { NDArray } from '../result';

/** For each degree, the norm up to which its Pade approximant has a backward error of at most the unit roundoff. */
const REACH = {
  3: 1.495585217958292e-2,
  5: 2.53939833006323e-1,
  7: 9.504178996162932e-1,
  9: 2.097847961257068,
  13: 4.25,
};
type Degree = keyof typeof REACH;

/** Below 2^MODERATE, the powers that are looked at cannot overflow. */
const MODERATE = 60;

/** Those of the numerator, from the constant one, which is 1. */
function coefficientsOf(m: Degree): number[] {
  const b = [1];
  for (let j = 1; j <= m; j++) b.push((b[j - 1] * (m - j + 1)) / (j * (2 * m - j + 1)));
  return b;
}

/** The halvings beyond s that the leading term of the error asks for, were the elements of A all positive. */
function extraHalvings(a: Dense, m: Degree, s: number): number {
  const { rows: n, data } = a;
  const moduli =
    widthOf(a.dtype) === 1
      ? data.map(Math.abs)
      : new Float64Array(n * n).map((_, i) => cabs(cmplx(data[2 * i], data[2 * i + 1])));
  let [sums, next] = [new Float64Array(n).fill(1), new Float64Array(n)];
  const norm = lange('1', a);
  const leading = coefficientsOf(m)[m] ** 2 / (2 * m + 1);
  // log2 of the error relative to the unit roundoff, for a power of |A| whose norm is norm^(2m + 1) times `fraction`.
  const excess = (fraction: number): number => Math.log2(leading * fraction) + 2 * m * (Math.log2(norm) - s) + 53;
  let fraction = 1;
  for (let power = 0; power <= 2 * m && excess(fraction) > 0; power++) {
    lapack.dgemv('T', n, n, 1 / norm, moduli as Float64Array, n, sums, 1, 0, next, 1);
    [sums, next] = [next, sums];
    fraction = sums.reduce((most, sum) => Math.max(most, sum), 0);
  }
  return Math.max(0, Math.ceil(excess(fraction) / (2 * m)));
}

/** The degree and the halvings, from the norms of powers, which for a non-normal A are far below the powers of its norm. */
function choose(a: Dense): { m: Degree; s: number; evenPowers: Dense[] } {
  const root = (k: number, ...factors: Dense[]): number =>
    (factors.length === 1 ? lange('1', factors[0]) : normOfProduct(...factors)) ** (1 / k);
  const fits = (m: Degree, size: number): boolean => size <= REACH[m] && extraHalvings(a, m, 0) === 0;
  const a2 = product('NN', a, a);
  const a4 = product('NN', a2, a2);
  const d4 = root(4, a4);
  const low = d4 <= REACH[5] ? Math.max(d4, root(6, a4, a2)) : d4;
  for (const m of [3, 5] as const) if (fits(m, low)) return { m, s: 0, evenPowers: [a2, a4] };
  const a6 = product('NN', a4, a2);
  const d8 = root(8, a4, a4);
  const middle = Math.max(root(6, a6), d8);
  if (fits(7, middle)) return { m: 7, s: 0, evenPowers: [a2, a4, a6] };
  if (fits(9, middle)) return { m: 9, s: 0, evenPowers: [a2, a4, a6, product('NN', a4, a4)] };
  const s = Math.max(0, Math.ceil(Math.log2(Math.min(middle, Math.max(d8, root(10, a4, a6))) / REACH[13])));
  return { m: 13, s: s + extraHalvings(a, 13, s), evenPowers: [a2, a4, a6] };
}

/** The approximant at A / 2^s. With U and V the odd and the even part of its numerator, it is I + 2 (V - U)^-1 U. */
function pade(a: Dense, m: Degree, s: number, evenPowers: Dense[]): Dense {
  const b = coefficientsOf(m);
  [a, ...evenPowers].forEach((power, i) => scaleByPowerOfTwo(power, -s * (2 * i || 1)));
  const terms = (first: number): [number, Dense][] => evenPowers.map((power, i) => [b[first + 2 * i] ?? 0, power]);
  function polynomial(first: number): Dense {
    const low = combination(terms(first + 2), b[first]);
    return m === 13 ? addProduct(low, 1, 'NN', evenPowers[2], combination(terms(first + 8))) : low;
  }
  const u = product('NN', a, polynomial(1));
  return combination(
    [
      [
        2,
        factorLu(
          combination([
            [1, polynomial(0)],
            [-1, u],
          ]),
        ).solve(u),
      ],
    ],
    1,
  );
}

/** (e^y - e^x) / (y - x), without cancellation. */
function dividedDifference(x: Complex, y: Complex): Complex {
  const half = cmul(0.5, csub(y, x));
  if (Math.abs(half.re) > 1) return cdiv(csub(cexp(y), cexp(x)), csub(y, x));
  // sinh(h) / h = sin(i h) / (i h).
  const turned = cmul(cmplx(0, 1), half);
  return cmul(cexp(cadd(x, half)), cabs(half) === 0 ? 1 : cdiv(csin(turned), turned));
}

/** Of the exponential of a triangle T / 2^s, the diagonal and the one above it are known exactly. */
function restoreDiagonals(x: Dense, t: Dense, s: number): void {
  const scaled = (i: number, j: number): Complex => cmul(powerOfTwo(-s), entry(t, i, j));
  for (let i = 0; i < t.rows; i++) {
    setEntry(x, i, i, cexp(scaled(i, i)));
    if (i > 0) setEntry(x, i - 1, i, cmul(scaled(i - 1, i), dividedDifference(scaled(i - 1, i - 1), scaled(i, i))));
  }
}

/** It overwrites A. */
function exponential(a: Dense): Dense {
  const triangle = isUpperTriangular(a) ? copyOf(a) : null;
  if (!triangle && isUpperTriangular(a, true)) return transposed(exponential(transposed(a)));
  const first = Math.max(0, exponent(largestPart(a) * 2 ** -MODERATE || 1));
  scaleByPowerOfTwo(a, -first);
  const { m, s, evenPowers } = choose(a);
  let x = pade(a, m, s, evenPowers);
  for (let left = first + s; ; left--, x = product('NN', x, x)) {
    if (triangle) restoreDiagonals(x, triangle, left);
    if (left === 0 || (left % 16 === 0 && firstNonFinite(x) >= 0)) return x;
  }
}

/** The matrix exponential. It is computed in double precision for every dtype. */
export const expm: <A extends MatrixInput>(A: A) => NDArray<DataTypeOf<A>> = /* @__PURE__ */ define('expm', 1, (A) => {
  const a = readSquare('A', A);
  return result(
    'the exponential',
    a.rows === 0 ? a : converted(exponential(converted(a, promote(a.dtype, 'float64'))), a.dtype),
  );
});
