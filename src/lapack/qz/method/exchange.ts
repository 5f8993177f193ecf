/**
 * The exchange of two neighbouring blocks of a Schur form (Kagstrom, "A direct method for reordering eigenvalues in the
 * generalized real Schur form of a regular matrix pair"). It is rehearsed on a copy, and carried out only if all that
 * must then be dropped is negligible.
 */
import { normalize } from '../../../aux/scaling/method/safe-range';
import { clearBelowDiagonal, laset } from '../../../aux/storage/laset';
import { timesPowerOfTwo } from '../../../core/floats';
import { ULP } from '../../../core/precision';
import { type Scalar, WIDTH, ZERO, abs, isZero, mul, scalar, sub } from '../../../core/scalar';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { rotationToRight } from '../../../kernels/pencil-bulge';
import { type Rotation, lartg } from '../../../kernels/rotation';
import { rotate } from '../../../kernels/vector';
import { Equivalence } from './equivalence';
import { type Pair, diagonalBlock } from './pencil';
import { SylvesterSystem } from './sylvester';
import { standardize } from './two-by-two';

/** In ulps of the norms of the two blocks together: an error that ends the search, and the most that is accepted. */
const GOOD = 2;
const TOLERABLE = 20;

/** Ways to find the transformations; the later ones take one side from B, which keeps that exactly triangular. */
const PLANS = ['subspaces', 'rowsFromB', 'columnsFromB'] as const;

/** Exchanges the blocks of orders `first` and `second` at row j, inside the window. False if that would be unstable. */
export function exchangeBlocks(pencil: Equivalence, j: number, first: number, second: number): boolean {
  const start = mark();
  const size = first + second;
  const place = diagonalBlock(pencil, j, j + size);
  const scaled = { a: clone(place.a), b: clone(place.b) };
  dropLower(scaled, first);
  if (size > 2) clearBelowDiagonal(scaled.b);
  const [exponentA, exponentB] = [normalize(scaled.a), normalize(scaled.b)];
  const best = bestRehearsal(scaled, first, second);
  if (best) {
    dropLower(place, first);
    if (size > 2) clearBelowDiagonal(place.b);
    const { left, right } = best;
    for (let k = 0; k < right.count; k++) pencil.rotateColumns(j + right.column(k), right.rotation(k), j + size);
    for (let k = 0; k < left.count; k++) pencil.rotateRows(j + left.column(k), left.rotation(k), j);
    dropLower(place, second);
    if (second === 2) restoreBlock(pencil, j);
    if (first === 2) restoreBlock(pencil, j + second);
    keepZeros(scaled.a, exponentA, place.a, first, second);
    keepZeros(scaled.b, exponentB, place.b, first, second);
  }
  release(start);
  return best !== null;
}

/** An eigenvalue that was exactly zero or infinite stays so, where rounding is all that speaks against it. */
function keepZeros(before: Matrix, exponent: number, after: Matrix, first: number, second: number): void {
  const keep = (from: number, to: number): void => {
    if (!isZero(before.get(from, from))) return;
    if (timesPowerOfTwo(abs(after.get(to, to)), -exponent) <= 4 * ULP) after.set(to, to, ZERO);
  };
  if (second === 1) keep(first, 0);
  if (first === 1) keep(0, second);
}

/** What lies under a leading block of this order. */
function lower(a: Matrix, leading: number): Matrix {
  return a.block(leading, 0, a.rows - leading, leading);
}

function dropLower({ a, b }: Pair, leading: number): void {
  for (let j = 0; j < leading; j++) {
    for (let i = leading; i < a.rows; i++) {
      a.set(i, j, ZERO);
      b.set(i, j, ZERO);
    }
  }
}

function restoreBlock(pencil: Equivalence, j: number): void {
  pencil.clearByRows(pencil.b, j + 1, j, j);
  standardize(pencil, j);
}

/** Of a part of a scaled block, whose squares do not overflow, nor matter if they underflow. */
function frobenius({ data, rows, cols, offset, colStride }: Matrix): number {
  let sum = 0;
  for (let j = 0, top = offset; j < cols; j++, top += colStride) {
    for (let at = top; at < top + rows * WIDTH; at++) sum += data[at] ** 2;
  }
  return Math.sqrt(sum);
}

function bestRehearsal(pair: Pair, first: number, second: number): Equivalence | null {
  const [unitA, unitB] = [ULP * frobenius(pair.a) || 1, ULP * frobenius(pair.b) || 1];
  let best = null;
  let least = TOLERABLE;
  for (const plan of PLANS) {
    const trial = new Equivalence({ a: clone(pair.a), b: clone(pair.b), q: null, z: null });
    if (first + second === 2) exchangeElements(trial);
    else exchangeSubspaces(trial, first, second);
    if (plan === 'rowsFromB') triangularizeByRows(trial);
    if (plan === 'columnsFromB') triangularizeByColumns(trial);
    const error = Math.max(frobenius(lower(trial.a, second)) / unitA, frobenius(lower(trial.b, second)) / unitB);
    if (error <= least) [best, least] = [trial, error];
    if (error <= GOOD) break;
  }
  return best;
}

/** The first column becomes the second eigenvector, which A and B map to one direction; the larger image shows it better. */
function exchangeElements(pencil: Equivalence): void {
  const { a, b } = pencil;
  const [alpha, beta] = [a.get(1, 1), b.get(1, 1)];
  const image = abs(alpha) * abs(b.get(0, 0)) >= abs(a.get(0, 0)) * abs(beta) ? a : b;
  const shifted = (j: number): Scalar => sub(mul(alpha, b.get(0, j)), mul(beta, a.get(0, j)));
  pencil.rotateColumns(0, rotationToRight(shifted(0), shifted(1)), 2);
  pencil.rotateRows(0, lartg(image.get(0, 0), image.get(1, 0)), 0);
}

/** Real only. The second block's deflating subspaces are spanned by [R; -scale I] and [L; -scale I]. */
function exchangeSubspaces(pencil: Equivalence, first: number, second: number): void {
  const size = first + second;
  const [r, l] = [scratchMatrix(size, second), scratchMatrix(size, second)];
  const [c, f] = [r.sliceRows(0, first), l.sliceRows(0, first)];
  copy(pencil.a.block(0, first, first, second), c);
  copy(pencil.b.block(0, first, first, second), f);
  const system = new SylvesterSystem(diagonalBlock(pencil, 0, first), diagonalBlock(pencil, first, size), c, f).solve();
  laset('A', ZERO, scalar(-system.scale), r.from(first, 0));
  laset('A', ZERO, scalar(-system.scale), l.from(first, 0));
  factorByRotations(r, (i, rotation) => pencil.rotateColumns(i, rotation, size));
  factorByRotations(l, (i, rotation) => pencil.rotateRows(i, rotation, 0));
}

/** The QR factorization of such a basis, whose rotations go to `use`. */
function factorByRotations(basis: Matrix, use: (i: number, rotation: Rotation) => void): void {
  for (let j = 0; j < basis.cols; j++) {
    for (let i = basis.rows - basis.cols + j - 1; i >= j; i--) {
      const rotation = lartg(basis.get(i, j), basis.get(i + 1, j));
      rotate(basis.row(i), basis.row(i + 1), rotation.c, rotation.s);
      use(i, rotation);
    }
  }
}

function triangularizeByRows(pencil: Equivalence): void {
  const { b } = pencil;
  for (let j = 0; j < b.cols; j++) for (let i = b.rows - 1; i > j; i--) pencil.clearByRows(b, i, j, 0);
}

function triangularizeByColumns(pencil: Equivalence): void {
  const { b } = pencil;
  for (let i = b.rows - 1; i > 0; i--) for (let j = 0; j < i; j++) pencil.clearByColumns(b, i, j, b.rows);
}
