/** The principal square root and logarithm, both on a triangular Schur form. */
import { powerOfTwo } from '../../core/floats';
import { cabs, clog, cmplx, csqrt } from '../../numbers/complex';
import type { Complex } from '../../types';
import { define } from '../arrays/arguments';
import {
  type Dense,
  addToDiagonal,
  block,
  combination,
  complexOf,
  converted,
  copyOf,
  entry,
  epsilonOf,
  firstNonFinite,
  isComplex,
  normalize,
  promote,
  scaleByPowerOfTwo,
  setBlock,
  setEntry,
  tabulate,
  zeros,
} from '../arrays/dense';
import { readSquare } from '../arrays/input';
import { result } from '../arrays/output';
import type { ComplexOf, DataTypeOf, MatrixInput } from '../arrays/types';
import { asTriangle } from '../calls/factors';
import { normOfProduct } from '../calls/power-norms';
import { addProduct, lange, product, transformed } from '../calls/routines';
import { solveTriangularSylvester, triangularForm } from '../calls/schur';
import { singular } from '../calls/solve';
import type { NDArray } from '../result';

/** -0 would put a negative eigenvalue on the other side of the cut. */
function eigenvalue(t: Dense, i: number): Complex {
  const { re, im } = entry(t, i, i);
  return cmplx(re, im + 0);
}

/** By halves (Deadman, Higham and Ralha): the corner X of the root solves U1 X + X U2 = T12. */
function triangularRoot(t: Dense, onDoubt: () => void): Dense {
  const n = t.rows;
  if (n <= 1) return tabulate(t.dtype, n, n, () => csqrt(eigenvalue(t, 0)));
  const half = n >> 1;
  const [upper, lower] = [block(t, 0, 0, half, half), block(t, half, half, n - half, n - half)].map((part) =>
    triangularRoot(part, onDoubt),
  );
  const corner = block(t, 0, half, half, n - half);
  if (!solveTriangularSylvester(upper, lower, 'N', corner)) onDoubt();
  return setBlock(setBlock(setBlock(zeros(t.dtype, n, n), 0, 0, upper), 0, half, corner), half, half, lower);
}

function checkedRoot(t: Dense): Dense {
  let isDoubtful = false;
  const root = triangularRoot(t, () => (isDoubtful = true));
  if (
    isDoubtful &&
    !(lange('F', addProduct(copyOf(t), -1, 'NN', root, root)) <= Math.sqrt(epsilonOf(t.dtype)) * lange('F', t))
  ) {
    throw singular('A', ', and has no square root that is a polynomial in it');
  }
  return root;
}

/** f(A), from f of a triangle. That of a real A is real unless A has a negative eigenvalue. */
function bySchurForm(a: Dense, ofTriangle: (t: Dense) => Dense): Dense {
  const { t, z } = triangularForm(converted(a, promote(a.dtype, 'float64')), (value) => value >= 0);
  const isOnCut = Array.from({ length: t.rows }, (_, i) => entry(t, i, i)).some(({ re, im }) => re < 0 && im === 0);
  return converted(transformed(z, ofTriangle(t), z), isOnCut || isComplex(a.dtype) ? complexOf(a.dtype) : a.dtype);
}

type MaybeComplex = <A extends MatrixInput>(A: A) => NDArray<DataTypeOf<A> | ComplexOf<DataTypeOf<A>>>;

/** The square root whose eigenvalues lie in the right half-plane. It is complex if a real A has a negative eigenvalue. */
export const sqrtm: MaybeComplex = /* @__PURE__ */ define('sqrtm', 1, (A) =>
  result(
    'the root',
    bySchurForm(readSquare('A', A), (t) => {
      // At unit size, by an even power of two.
      const k = normalize(t);
      scaleByPowerOfTwo(t, k & 1);
      const root = checkedRoot(t);
      scaleByPowerOfTwo(root, k >> 1);
      return root;
    }),
  ),
);

/** For the degrees 1 to 7, the norm of X up to which the Pade approximant of log(I + X) is exact to rounding. */
const REACH = [1.59e-5, 2.31e-3, 1.94e-2, 6.21e-2, 1.28e-1, 2.06e-1, 2.88e-1];
/** Each root at least halves the distance from I, in the end; this many cover the whole range. */
const MOST_ROOTS = 1100;

/** The nodes and weights of Gauss-Legendre quadrature on [0, 1], by Newton's method. */
function quadrature(m: number): [node: number, weight: number][] {
  return Array.from({ length: m }, (_, i) => {
    let [x, slope] = [Math.cos((Math.PI * (i + 0.75)) / (m + 0.5)), NaN];
    for (let step = 0; step < 8; step++) {
      let [previous, value] = [1, x];
      for (let k = 2; k <= m; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
      slope = (m * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}

/** The least degree that suffices for X, by the norms of its powers; 0 if none does. */
function degreeFor(x: Dense): number {
  const square = product('NN', x, x);
  const [d3, d4] = [normOfProduct(square, x) ** (1 / 3), normOfProduct(square, square) ** (1 / 4)];
  if (!(d4 <= REACH[6])) return 0;
  const d5 = d3 <= REACH[4] ? Infinity : normOfProduct(square, square, x) ** (1 / 5);
  return (
    REACH.findIndex((reach, i) => (i >= 2 && Math.max(d3, d4) <= reach) || (i >= 5 && Math.max(d4, d5) <= reach)) + 1
  );
}

/** e^z - 1, without cancellation. */
function expMinusOne({ re, im }: Complex): Complex {
  return cmplx(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im));
}

/** Al-Mohy and Higham, "Improved inverse scaling and squaring algorithms for the matrix logarithm" (2012). */
function triangularLogarithm(t: Dense): Dense {
  const logarithms = Array.from({ length: t.rows }, (_, i) => clog(eigenvalue(t, i)));
  if (logarithms.some(({ re }) => re === -Infinity)) throw singular('A', ', and has no logarithm');
  for (let s = 0, root = t; s < MOST_ROOTS && firstNonFinite(root) < 0; s++, root = triangularRoot(root, () => {})) {
    const diagonal = logarithms.map(({ re, im }) => expMinusOne(cmplx(re * powerOfTwo(-s), im * powerOfTwo(-s))));
    if (diagonal.some((value) => cabs(value) > REACH[6])) continue;
    const x = copyOf(root);
    diagonal.forEach((value, i) => setEntry(x, i, i, value));
    const m = degreeFor(x);
    if (m === 0) continue;
    // The partial fractions of the approximant are a quadrature of the integral of (I + t X)^-1 X.
    const sum = combination(
      quadrature(m).map(([node, weight]) => [
        weight,
        asTriangle('U', addToDiagonal(combination([[node, x]]), 1)).solve(copyOf(x)),
      ]),
    );
    scaleByPowerOfTwo(sum, s);
    logarithms.forEach((value, i) => setEntry(sum, i, i, value));
    return sum;
  }
  throw new RangeError('the logarithm overflows');
}

/** The logarithm whose eigenvalues have imaginary parts in (-pi, pi]. It is complex if a real A has a negative eigenvalue. */
export const logm: MaybeComplex = /* @__PURE__ */ define('logm', 1, (A) =>
  result('the logarithm', bySchurForm(readSquare('A', A), triangularLogarithm)),
);
