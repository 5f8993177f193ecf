import { gemv } from '../../blas/level2/gemv';
import { gemm } from '../../blas/level3/gemm';
import { fragment, routine } from '../../core/routine';
import { ONE, ZERO, neg } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { clone, fill } from '../../kernels/copy';
import { lacpy } from '../storage/lacpy';
import { clearBelowDiagonal, laset } from '../storage/laset';

/** H(1) ... H(k) = I - V T V^H, the compact WY form of Schreiber and Van Loan, with all zeros and ones stored. */
export interface BlockReflector {
  v: Matrix;
  t: Matrix;
}

/** The vectors of the reflectors that lie under a diagonal, written out in scratch. */
export function unpackReflectors(stored: MatrixOperand): Matrix {
  const v = clone(stored);
  laset('U', ZERO, ONE, v);
  return v;
}

/** The upper trapezoid with zeros under it, in scratch. */
export function unpackUpper(stored: MatrixOperand): Matrix {
  const upper = clone(stored);
  clearBelowDiagonal(upper);
  return upper;
}

/** The product of the reflectors that lie under a diagonal, in scratch. */
export function larft(stored: MatrixOperand, tau: VectorOperand): BlockReflector {
  const v = unpackReflectors(stored);
  return { v, t: triangularFactor(v, tau) };
}

/** T, in scratch. It depends only on the products of different vectors, so rows of the identity may be left out of V. */
export function triangularFactor(v: MatrixOperand, tau: VectorOperand): Matrix {
  const k = v.cols;
  const t = scratchMatrix(k, k);
  const start = mark();
  const gram = scratchMatrix(k, k);
  gemm(ONE, v.adjoint(), v, ZERO, gram);
  fill(t, ZERO);
  for (let j = 0; j < k; j++) {
    if (j > 0) gemv(neg(tau.get(j)), t.block(0, 0, j, j), gram.column(j, 0, j), ONE, t.column(j, 0, j));
    t.set(j, j, tau.get(j));
  }
  release(start);
  return t;
}

/** Any of the four ways to store reflectors, as the one in which they are columns under a diagonal. */
export function asForwardColumns(direct: 'F' | 'B', storev: 'C' | 'R', v: MatrixOperand): MatrixOperand {
  const columns = storev === 'C' ? v : v.adjoint();
  return direct === 'F' ? columns : columns.reversed();
}

export const reflectorStorage = fragment()
  .flag('direct', 'FB', "H is H(1) ... H(k) ('F') or, for any other letter, H(k) ... H(1).", { otherwise: 'B' })
  .flag('storev', 'CR', "V holds the vectors as columns ('C') or, for any other letter, conjugated as rows.", {
    otherwise: 'R',
  });

routine(
  { s: 'slarft', d: 'dlarft', c: 'clarft', z: 'zlarft' },
  'Forms the triangular T for which a product of k reflectors is H = I - V T V^H.',
)
  .with(reflectorStorage)
  .count('n', 'The order of H.')
  .count('k', 'The number of reflectors.')
  .require('k', ({ n, k }) => k <= n || n === 0, 'at most n')
  .matrix(
    'v',
    'ldv',
    'in',
    ({ storev, n, k }) => [storev === 'C' ? n : k, storev === 'C' ? k : n],
    'The vectors. Their ones and zeros, at the start (forwards) or the end (backwards), are not read.',
    { lenient: true },
  )
  .vector('tau', 'in', ({ k }) => k, 'The coefficients.')
  .matrix('t', 'ldt', 'out', ({ k }) => [k, k], 'T, upper (forwards) or lower; the other triangle is left as it is.', {
    lenient: true,
  })
  .skips(({ n }) => n === 0)
  .runs(({ direct, storev, v, tau, t }) => {
    const block = larft(asForwardColumns(direct, storev, v), direct === 'F' ? tau : tau.reversed());
    lacpy('U', block.t, direct === 'F' ? t : t.reversed());
  });
