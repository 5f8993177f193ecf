/**
 * Undoing a diagonal scaling can magnify the error of an eigenvector until its residual is as large as the matrix
 * (Watkins, Electron. Trans. Numer. Anal. 23, 2006). Such a vector is found again by inverse iteration on the original.
 */
import { lange } from '../../../aux/norms/lange';
import { gemm } from '../../../blas/level3/gemm';
import { ULP } from '../../../core/precision';
import { COMPLEX, ONE, ZERO, scalar } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand, SplitVector } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { axpy } from '../../../kernels/vector';
import type { Balancing } from '../../../lapack/schur/gebal';
import { clearBelowSubdiagonal, gehrd } from '../../../lapack/schur/gehrd';
import type { Side } from '../../../lapack/schur/method/eigenvectors';
import { inverseIteration } from '../../../lapack/schur/method/inverse-iteration';
import { lengthOf, normalizeLength } from '../../../lapack/schur/method/normalization';
import { orghr } from '../../../lapack/schur/orghr';

/** Residuals up to this many times sqrt(n) ulp |A|_F pass. */
const TOLERANCE = 2;

/** A residual grows by at most the ratio of the largest factor to the least. Up to 4, that is lost in rounding. */
export function mayMagnifyErrors({ lo, hi, scale }: Balancing): boolean {
  let largest = 1;
  let least = 1;
  for (let i = lo; i < hi; i++) {
    largest = Math.max(largest, scale.get(i));
    least = Math.min(least, scale.get(i));
  }
  return largest > 4 * least;
}

/** Checks the normalized eigenvectors of one side, and replaces each that fails if a better one is found. */
export function repairVectors(side: Side, original: Matrix, w: SplitVector, v: Matrix): void {
  const start = mark();
  const n = v.rows;
  const a = side === 'R' ? original : original.adjoint();
  const error = ULP * lange('F', original);
  const images = scratchMatrix(n, n);
  gemm(ONE, a, v, ZERO, images);
  let reduction = null;
  for (let k = 0, order = 1; k < n; k += order) {
    order = !COMPLEX && w.im.get(k) !== 0 ? 2 : 1;
    const wr = w.re.get(k);
    const wi = side === 'R' ? w.im.get(k) : -w.im.get(k);
    const x = v.sliceColumns(k, k + order);
    const image = images.sliceColumns(k, k + order);
    const before = residual(image, wr, wi, x);
    if (before <= TOLERANCE * Math.sqrt(n) * error) continue;

    reduction ??= hessenbergForm(a);
    const { h, q } = reduction;
    const inner = mark();
    const y = scratchMatrix(n, order);
    const candidate = scratchMatrix(n, order);
    gemm(ONE, q.adjoint(), x, ZERO, y);
    inverseIteration('least residual', h, wr, wi, error / n, y);
    gemm(ONE, q, y, ZERO, candidate);
    normalizeLength(candidate);
    gemm(ONE, a, candidate, ZERO, image);
    if (residual(image, wr, wi, candidate) < before) copy(candidate, x);
    release(inner);
  }
  release(start);
}

/** |A x - lambda x|, from A x, which is destroyed. */
function residual(image: Matrix, wr: number, wi: number, x: Matrix): number {
  axpy(scalar(-wr, -wi), x.column(0), image.column(0));
  if (x.cols === 2) {
    axpy(scalar(wi), x.column(1), image.column(0));
    axpy(scalar(-wi), x.column(0), image.column(1));
    axpy(scalar(-wr), x.column(1), image.column(1));
  }
  return lengthOf(image);
}

/** A = Q H Q^H, in scratch. */
function hessenbergForm(a: MatrixOperand): { h: Matrix; q: Matrix } {
  const n = a.rows;
  const h = clone(a);
  const q = scratchMatrix(n, n);
  const tau = scratchVector(n - 1);
  gehrd(h, 0, n, tau);
  orghr(h, 0, n, tau, q);
  clearBelowSubdiagonal(h);
  return { h, q };
}
