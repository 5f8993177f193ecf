/** The one driver of Hermitian eigenproblems, and the forms in which the routines take its results. */
import { setIdentity } from '../../../aux/storage/laset';
import type { Matrix, RealVector } from '../../../core/views';
import { copy } from '../../../kernels/copy';
import { writeValues } from '../../../kernels/values';
import {
  type TridiagonalMethod,
  type BlockMethod,
  afterReduction,
  allPairs,
  selectedPairs,
} from '../../../lapack/tridiagonal/method/methods';
import type { Selection } from '../../../lapack/tridiagonal/method/selection';
import { largestElement } from '../../../lapack/tridiagonal/method/tridiagonal';
import { asScalars, writeSupports } from '../../../lapack/tridiagonal/method/vectors';
import type { Reduction } from './reductions';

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
  // The standard form of a pencil can overflow.
  if (!Number.isFinite(largestElement(t))) return { m: 0, z: null, info: t.d.length };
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
