import { larft } from '../../aux/reflectors/larft';
import { gemm } from '../../blas/level3/gemm';
import { symm } from '../../blas/level3/method/symmetric';
import { storedTriangle, triangle } from '../../core/arguments';
import { Band } from '../../core/band';
import { routine } from '../../core/routine';
import { ONE, ZERO, scalar } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { byColumns, copyVector } from '../../kernels/copy';
import { geqrf } from '../qr/geqrf';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { HERMITIAN } from './arguments';
import { copyDiagonals, widthOf } from './method/bands';
import type { Uplo } from './method/mirror';
import { subtractBothWays } from './method/reduction';

/** A QR factorization of each panel under the band, whose Q is applied to both sides of the rest. */
function reduceLower(a: Matrix, width: number, tau: Vector): void {
  for (let j = 0; j < tau.length; j += width) {
    const start = mark();
    const rest = a.from(j + width, j + width);
    const k = Math.min(width, rest.rows);
    const panel = a.block(j + width, j, rest.rows, width);
    geqrf(panel, tau.slice(j, j + k));
    const { v, t } = larft(panel.sliceColumns(0, k), tau.from(j));
    const [vt, w, overlaps] = [scratchMatrix(v.rows, k), scratchMatrix(v.rows, k), scratchMatrix(k, k)];
    gemm(ONE, v, t, ZERO, vt);
    symm('C', 'L', 'L', ONE, rest, vt, ZERO, w);
    gemm(ONE, vt.adjoint(), w, ZERO, overlaps);
    gemm(scalar(-0.5), v, overlaps, ONE, w);
    subtractBothWays(v, w, rest);
    release(start);
  }
}

/** Returns the band as a view of A. The upper triangle is the lower one of A^T, as LQ is the QR factorization of that. */
export function reduceToBand(uplo: Uplo, a: Matrix, width: number, tau: Vector): Band {
  if (width > 0) byColumns(uplo === 'L' ? a : a.transposed(), (lower) => reduceLower(lower, width, tau));
  else tau.set(0, ZERO);
  if (uplo === 'U') copyVector(tau.conjugate(), tau);
  const [below, above] = uplo === 'L' ? [width, 0] : [0, width];
  return new Band(a.data, a.offset, a.rows, a.cols, below, above, a.rowStride, a.colStride, 0);
}

routine(
  { s: 'ssytrd_sy2sb', d: 'dsytrd_sy2sb', c: 'chetrd_he2hb', z: 'zhetrd_he2hb' },
  `The first of two stages: reduces a ${HERMITIAN} matrix to the band matrix Q^H A Q.`,
)
  .remarks(
    "The n - kd reflectors lie as those of geqrf in A(kd+1:n, 1:n-kd) ('L'), or of gelqf in A(1:n-kd, kd+1:n) ('U').",
  )
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(triangle('a', 'inout', 'A triangle of A; afterwards the band, and beyond it the reflectors.', true))
  .with(bandTriangle('ab', 'out', 'The same triangle of the band matrix.'))
  .vector('tau', 'out', ({ n, kd }) => n - kd, 'The coefficients of the reflectors.')
  .workspace('work')
  .workSize('lwork', 'work', () => 1, {
    asks: ({ n, kd }) => (n <= kd + 1 ? 1 : n * (kd + Math.max(kd, 32)) + 2 * kd * kd),
  })
  .require('kd', ({ n, kd }) => kd > 0 || n <= 1, 'at least 1')
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, kd, a, ab, tau }) => copyDiagonals(reduceToBand(uplo, a, kd, tau), ab, widthOf(ab)));
