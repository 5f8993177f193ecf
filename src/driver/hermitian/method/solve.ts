/** The one driver of Hermitian eigenproblems, and the forms in which the routines take its results. */
import { setIdentity } from '../../../aux/storage/laset';
import { DIVIDE_LEAF } from '../../../core/blocking';
import { SINGLE, real } from '../../../core/precision';
import { realPart } from '../../../core/real-parts';
import { COMPLEX } from '../../../core/scalar';
import type { Matrix, RealVector } from '../../../core/views';
import { copy } from '../../../kernels/copy';
import { solveSymmetricOnSimd } from '../../../kernels/small-symmetric';
import { writeValues } from '../../../kernels/values';
import type { Uplo } from '../../../lapack/hermitian/method/mirror';
import {
  type TridiagonalMethod,
  type BlockMethod,
  afterReduction,
  allPairs,
  selectedPairs,
} from '../../../lapack/tridiagonal/method/methods';
import { PATIENCE } from '../../../lapack/tridiagonal/method/qr-iteration';
import type { Selection } from '../../../lapack/tridiagonal/method/selection';
import { asScalars, writeSupports } from '../../../lapack/tridiagonal/method/vectors';
import { type Reduction, ofDense } from './reductions';

type Job = 'V' | 'N';

/** The number of eigenvalues, their vectors in scratch if those were wanted and found, and INFO. */
export interface Solution {
  m: number;
  z: Matrix | null;
  info: number;
}

/** Puts the eigenvalues into w. In the place of a reduction that failed, it takes its INFO. */
export function solveReduced(
  reduction: Reduction | number,
  method: TridiagonalMethod,
  wantsVectors: boolean,
  w: RealVector,
): Solution {
  if (typeof reduction === 'number') return { m: 0, z: null, info: reduction };
  const { t, exponent, transformBack } = reduction;
  const { values, vectors, info } = method(t, wantsVectors, exponent);
  const z = vectors && asScalars(vectors);
  if (z && z.cols > 0) transformBack!(z);
  writeValues(values, w);
  return { m: values.length, z, info: Math.min(info, t.d.length) };
}

export function solveAll(reduction: Reduction | number, jobz: Job, w: RealVector): Solution {
  return solveReduced(reduction, allPairs, jobz === 'V', w);
}

/** `solveAll`, with the vectors in the place of A. */
export function solveOver(reduction: Reduction | number, jobz: Job, w: RealVector, a: Matrix): Solution {
  const solution = solveAll(reduction, jobz, w);
  if (solution.z) copy(solution.z, a);
  return solution;
}

/** `solveOver` for a standard problem. A small one in d takes one call, as views would cost a third of its time. */
export function solveDense(jobz: Job, uplo: Uplo, a: Matrix, w: RealVector): Solution {
  const suitsKernel = jobz === 'V' && a.cols > 1 && a.cols <= DIVIDE_LEAF;
  if (!COMPLEX && !SINGLE && suitsKernel && real(solveSymmetricOnSimd)(uplo, realPart(a), w, PATIENCE)) {
    return { m: a.cols, z: a, info: 0 };
  }
  return solveOver(ofDense(uplo, a), jobz, w, a);
}

/** For the expert drivers. Q, if given, becomes the matrix that turns vectors of T into those of the problem. */
export function solveExpertly(
  reduction: Reduction | number,
  jobz: Job,
  selection: Selection,
  w: RealVector,
  ifail: Int32Array,
  { q = null, findPairs = afterReduction }: { q?: Matrix | null; findPairs?: BlockMethod } = {},
): Solution {
  const solution = solveReduced(reduction, selectedPairs(selection, findPairs), jobz === 'V', w);
  ifail.fill(0);
  if (q && solution.z) {
    setIdentity(q);
    if (q.cols > 0) (reduction as Reduction).transformBack!(q);
  }
  return solution;
}

/** For the drivers that report the supports of their vectors. */
export function solveWithSupports(
  reduction: Reduction,
  jobz: Job,
  selection: Selection,
  w: RealVector,
  isuppz: Int32Array,
  findPairs: BlockMethod = afterReduction,
): Solution {
  const solution = solveReduced(reduction, selectedPairs(selection, findPairs), jobz === 'V', w);
  if (solution.z) writeSupports(solution.z, isuppz);
  return solution;
}
