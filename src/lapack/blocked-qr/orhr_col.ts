import { unpackUpper } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { gemm } from '../../blas/level3/gemm';
import { trsm } from '../../blas/level3/trsm';
import { dimensions } from '../../core/arguments';
import { copySign } from '../../core/floats';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO, neg, re, scalar, sub } from '../../core/scalar';
import { TRIANGLE_LEAF } from '../../core/tuning';
import type { Matrix, Vector } from '../../core/views';
import { fill } from '../../kernels/copy';
import { divide } from '../../kernels/divide';
import { addOuterProduct } from '../../kernels/matrix-vector';
import { scale } from '../../kernels/vector';
import { skipsEmpty, tallShape } from '../qr/arguments';
import { forEachBlock } from '../qr/method/blocks';
import { FILLED_TRIANGLES } from './arguments';

/** A - S = L U without pivoting, where each sign in S moves its pivot away from zero. */
function eliminateWithSigns(a: Matrix, signs: Vector): void {
  if (a.cols <= TRIANGLE_LEAF) {
    for (let j = 0; j < a.cols; j++) {
      signs.set(j, scalar(-copySign(1, re(a.get(j, j)))));
      a.set(j, j, sub(a.get(j, j), signs.get(j)));
      divide(a.column(j, j + 1), a.get(j, j));
      addOuterProduct(MINUS_ONE, a.column(j, j + 1), a.row(j, j + 1), a.from(j + 1, j + 1));
    }
    return;
  }
  const half = a.cols >> 1;
  const corner = a.block(0, 0, half, half);
  const [right, below] = [a.block(0, half, half, a.cols - half), a.block(half, 0, a.rows - half, half)];
  eliminateWithSigns(corner, signs);
  trsm('R', { matrix: corner, upper: true, unit: false }, ONE, below);
  trsm('L', { matrix: corner, upper: false, unit: true }, ONE, right);
  gemm(MINUS_ONE, below, right, ONE, a.from(half, half));
  eliminateWithSigns(a.from(half, half), signs.from(half));
}

/**
 * Ballard, Demmel, Grigori, Jacquelin, Knight and Nguyen, "Reconstructing Householder vectors from tall-skinny QR":
 * if Q S is the start of I - V T V^H, then Q - (S; 0) = V U with U = -T V1^H S is an LU factorization.
 */
export function reconstructReflectors(a: Matrix, t: Matrix, signs: Vector): void {
  const top = a.sliceRows(0, a.cols);
  eliminateWithSigns(top, signs);
  trsm('R', { matrix: top, upper: true, unit: false }, ONE, a.from(a.cols, 0));
  fill(t, ZERO);
  forEachBlock(a.cols, t.rows, true, (j, end) => {
    const factors = a.block(j, j, end - j, end - j);
    const block = unpackUpper(factors);
    for (let i = j; i < end; i++) scale(neg(signs.get(i)), block.column(i - j));
    trsm('R', { matrix: factors.adjoint(), upper: true, unit: true }, ONE, block);
    lacpy('U', block, t.from(0, j));
  });
}

routine(
  { s: 'sorhr_col', d: 'dorhr_col', c: 'cunhr_col', z: 'zunhr_col' },
  'Finds the reflectors, as from geqrt, whose product starts with given orthonormal columns, up to their signs.',
)
  .with(dimensions)
  .with(tallShape)
  .integer('nb', 'Reflectors in a block; more than n counts as n.')
  .require('nb', ({ nb }) => nb >= 1, 'at least 1')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'The columns Q; afterwards the reflectors V under the diagonal, and above them the U of Q - diag(d) = V U.',
  )
  .matrix('t', 'ldt', 'out', ({ n, nb }) => [Math.min(nb, n), n], FILLED_TRIANGLES, { whole: true })
  .vector('d', 'out', ({ n }) => n, 'The sign, 1 or -1, by which each column of the product differs from that of Q.', {
    whole: true,
  })
  .info()
  .with(skipsEmpty)
  .runs(({ a, t, d }) => reconstructReflectors(a, t, d));
