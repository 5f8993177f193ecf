/** The drivers' method for many angles, if q is the least dimension. It spends its time in matrix products. */
import { clearBelowDiagonal, setIdentity } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { MINUS_ONE, ONE, ZERO, scalar } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { axpy, scaleReal } from '../../../kernels/vector';
import { geqrf } from '../../qr/geqrf';
import { ormqr } from '../../qr/ormqr';
import { SVD_CROSSOVER } from '../tuning';
import { type BlockForm, scratchBlockForm } from './angles';
import { cosineSine, factorWithPositiveDiagonal } from './cosine-sine';
import type { Factors } from './reduction';

/** A tall block as Q R; a square one is its own R. */
interface Shortened {
  square: Matrix;
  reflectors: Matrix;
  tau: Vector;
}

/**
 * Leaves the factors as `orbdb1` and its reflectors would, but with phi = 0. Returns null, with X as it was, if there are
 * too few angles or an SVD did not converge.
 */
export function diagonalizeLeftBlocks(x11: Matrix, x21: Matrix, [u1, u2, w1]: Factors): BlockForm | null {
  if (x11.cols < SVD_CROSSOVER) return null;
  const [top, bottom] = [shorten(x11), shorten(x21)];
  const parts = cosineSine(top.square, bottom.square, u1 !== null, u2 !== null);
  if (!parts) return null;
  if (u1) lengthen(top, parts.u!, u1);
  if (u2) lengthen(bottom, parts.v!, u2);
  if (w1) copy(parts.w.conjugate(), w1);
  const form = scratchBlockForm(x11.cols);
  for (let i = 0; i < x11.cols; i++) form.theta.set(i, parts.cosines[i], parts.sines[i]);
  for (let i = 0; i + 1 < x11.cols; i++) form.phi.set(i, 1, 0);
  return form;
}

/** The same for `orbdb`. */
export function diagonalizeBlocks([x11, x12, x21, x22]: Matrix[], [u1, u2, w1, w2]: Factors): BlockForm | null {
  if (!w2 || x11.cols < SVD_CROSSOVER) return diagonalizeLeftBlocks(x11, x21, [u1, u2, w1]);
  const [p, q] = [x11.rows, x11.cols];
  const left = [u1 ?? scratchMatrix(p, p), u2 ?? scratchMatrix(x21.rows, x21.rows)];
  const form = diagonalizeLeftBlocks(x11, x21, [...left, w1]);
  if (!form) return null;

  // The right columns of the middle factor are orthonormal, so V2^H is their transpose times U^H (X12; X22).
  const lower = scratchMatrix(w2.rows, x21.rows);
  gemm(MINUS_ONE, x12.transposed(), left[0].conjugate(), ZERO, w2.sliceColumns(0, p));
  gemm(ONE, x22.transposed(), left[1].conjugate(), ZERO, lower);
  for (let j = 0; j < q; j++) {
    scaleReal(form.theta.sin[j], w2.column(j));
    axpy(scalar(form.theta.cos[j]), lower.column(j), w2.column(j));
  }
  copy(lower.from(0, q), w2.from(0, p));
  // That is only as unitary as X is.
  factorWithPositiveDiagonal(w2, true);
  return form;
}

function shorten(x: Matrix): Shortened {
  if (x.rows === x.cols) return { square: x, reflectors: x, tau: scratchVector(0) };
  const [reflectors, tau] = [clone(x), scratchVector(x.cols)];
  geqrf(reflectors, tau);
  const square = clone(reflectors.sliceRows(0, x.cols));
  clearBelowDiagonal(square);
  return { square, reflectors, tau };
}

/** U = Q diag(vectors, I). */
function lengthen({ reflectors, tau }: Shortened, vectors: Matrix, u: Matrix): void {
  setIdentity(u);
  copy(vectors, u.block(0, 0, vectors.rows, vectors.cols));
  if (tau.length > 0) ormqr('L', 'N', reflectors, tau, u);
}
