/** The ways from a Hermitian problem to a real tridiagonal one. Each overwrites its matrices as the drivers document. */
import { settleDiagonal } from '../../../blas/level3/method/symmetric';
import { moderate } from '../../../aux/scaling/method/safe-range';
import { laset } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { trmm } from '../../../blas/level3/trmm';
import { trsm } from '../../../blas/level3/trsm';
import { type Band, fullTriangle } from '../../../core/band';
import { ONE, ZERO } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, RealVector } from '../../../core/views';
import { clone, fill, fillVector } from '../../../kernels/copy';
import { scale } from '../../../kernels/vector';
import { potrf } from '../../../lapack/cholesky/potrf';
import { copyDiagonals, widthOf } from '../../../lapack/hermitian/method/bands';
import type { Uplo } from '../../../lapack/hermitian/method/mirror';
import {
  type ScaledTridiagonal,
  reduce,
  reduceInPanels,
  storeTridiagonal,
} from '../../../lapack/hermitian/method/reduction';
import { transformVectors } from '../../../lapack/hermitian/ormtr';
import { pbstf } from '../../../lapack/hermitian/pbstf';
import { sbgst } from '../../../lapack/hermitian/sbgst';
import { reduceBand, sbtrd } from '../../../lapack/hermitian/sbtrd';
import { sygst } from '../../../lapack/hermitian/sygst';
import { reduceToBand } from '../../../lapack/hermitian/sytrd_sy2sb';
import { STAGE_BANDWIDTH } from '../../../lapack/hermitian/tuning';
import { largestElement, readTridiagonal } from '../../../lapack/tridiagonal/method/tridiagonal';

export interface Reduction extends ScaledTridiagonal {
  /** Turns vectors of T into those of the problem, in place. Null where only values can be had. */
  transformBack: ((z: Matrix) => void) | null;
}

/** Of a triangle with zeros in the other. */
type DenseReduction = (uplo: Uplo, a: Matrix) => Reduction;

export function ofTridiagonal(d: RealVector, e: RealVector): Reduction {
  return { t: readTridiagonal(d, e), exponent: 0, transformBack: () => {} };
}

export function ofDense(uplo: Uplo, a: Matrix): Reduction {
  const tau = scratchVector(Math.max(0, a.cols - 1));
  const { t, exponent } = reduce(reduceInPanels, uplo, a, tau);
  return { t, exponent, transformBack: (z) => transformVectors(uplo, a, tau, z) };
}

export function inTwoStages(uplo: Uplo, a: Matrix): Reduction {
  const undo = moderate(a);
  const tau = scratchVector(Math.max(0, a.cols - STAGE_BANDWIDTH));
  const { t, exponent } = reduceBand(reduceToBand(uplo, a, STAGE_BANDWIDTH, tau), null);
  return { t, exponent: exponent + undo, transformBack: null };
}

/** Values need only the band. Vectors fill a square anyway, and blocks of reflectors are faster on it than rotations. */
export function ofBand(ab: Band, wantsVectors: boolean): Reduction {
  const n = ab.cols;
  if (!wantsVectors) {
    const { t, exponent } = sbtrd(ab, null);
    return { t, exponent, transformBack: null };
  }
  if (widthOf(ab) <= 1) {
    // Without rotations Q is diagonal, and a row of ones stands for it.
    const phases = scratchVector(n);
    fillVector(phases, ONE);
    const reduced = sbtrd(ab, phases.asColumn().transposed());
    return {
      ...reduced,
      transformBack: (z) => {
        for (let i = 0; i < n; i++) scale(phases.get(i), z.row(i));
      },
    };
  }
  const a = scratchMatrix(n, n);
  fill(a, ZERO);
  copyDiagonals(ab, fullTriangle('L', a), widthOf(ab));
  const reduction = ofDense('L', a);
  storeTridiagonal(reduction, ab);
  return reduction;
}

/** The reduction of a pencil from that of its standard form, or INFO if that has overflowed. */
function followedBy(first: Reduction, second: (z: Matrix) => void): Reduction | number {
  const { t, transformBack } = first;
  if (!Number.isFinite(largestElement(t))) return t.d.length;
  return {
    ...first,
    transformBack:
      transformBack &&
      ((z) => {
        transformBack(z);
        second(z);
      }),
  };
}

export function clearOtherTriangle(uplo: Uplo, a: Matrix): void {
  if (a.cols > 1) laset(uplo === 'U' ? 'L' : 'U', ZERO, ZERO, uplo === 'U' ? a.from(1, 0) : a.from(0, 1));
}

/** B becomes its Cholesky factor. If it has none, the result is INFO, and A is as it was. */
export function ofPencil(
  itype: number,
  uplo: Uplo,
  a: Matrix,
  b: Matrix,
  standard: DenseReduction = ofDense,
): Reduction | number {
  const indefinite = potrf(uplo, b);
  if (indefinite > 0) return a.cols + indefinite;
  clearOtherTriangle(uplo, a);
  settleDiagonal('C', a);
  sygst(itype, uplo, a, b);
  clearOtherTriangle(uplo, a);
  // x is U^-1 y = L^-H y, or for the third type U^H y = L y.
  const upper = itype !== 3;
  const factor = { matrix: upper === (uplo === 'U') ? b : b.adjoint(), upper, unit: false };
  return followedBy(standard(uplo, a), (z) => (upper ? trsm : trmm)('L', factor, ONE, z));
}

/** B becomes its split Cholesky factor. If it has none, the result is INFO. */
export function ofBandPencil(ab: Band, bb: Band, wantsVectors: boolean): Reduction | number {
  const indefinite = pbstf(bb);
  if (indefinite > 0) return ab.cols + indefinite;
  const x = wantsVectors ? scratchMatrix(ab.cols, ab.cols) : null;
  sbgst(ab, bb, x);
  return followedBy(ofBand(ab, wantsVectors), (z) => gemm(ONE, x!, clone(z), ZERO, z));
}
