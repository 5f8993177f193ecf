import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { mark, release } from '../../../core/scratch';
import type { Matrix, RealVector, SplitVector } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { undoPermutation, undoScaling } from '../../../lapack/schur/gebak';
import { type Balancing, type BalancingJob, gebal } from '../../../lapack/schur/gebal';
import { type Side, transformedEigenvectors } from '../../../lapack/schur/method/eigenvectors';
import { normalizeEach, normalizeLength } from '../../../lapack/schur/method/normalization';
import { enterSafeRange } from '../../../lapack/schur/method/range';
import { mayMagnifyErrors, repairVectors } from './repair';
import { rescaleEigenvalues, schurForm } from './schur-form';

/** What geevx adds. Both look at the balanced matrix, times 2^-k. */
export interface Observer {
  balanced(a: Matrix, balancing: Balancing, k: number): void;
  /** Gets the Schur form, with the vectors in place. */
  solved: ((t: Matrix, k: number) => void) | null;
}

/** Eigenvalues and normalized eigenvectors of a matrix that is not empty. All columns are contiguous. Returns INFO. */
export function eigensystem(
  job: BalancingJob,
  a: Matrix,
  w: SplitVector,
  vl: Matrix | null,
  vr: Matrix | null,
  scale: RealVector,
  observer: Observer | null,
): number {
  const start = mark();
  const z = vr ?? vl;
  const k = enterSafeRange(a);
  const original = z && (job === 'S' || job === 'B') ? clone(a) : null;
  const balancing = gebal(job, a, scale);
  observer?.balanced(a, balancing, k);
  const info = schurForm(z !== null || Boolean(observer?.solved), a, balancing, w, z);
  if (info === 0) {
    if (vl && vr) copy(vr, vl);
    if (vl) transformedEigenvectors('L', a, vl);
    if (vr) transformedEigenvectors('R', a, vr);
    observer?.solved?.(a, k);
    if (vl) finishVectors('L', a, balancing, original, w, vl);
    if (vr) finishVectors('R', a, balancing, original, w, vr);
  }
  scaleByPowerOfTwo(a, k);
  rescaleEigenvalues(w, k, balancing, info);
  release(start);
  return info;
}

function finishVectors(
  side: Side,
  t: Matrix,
  balancing: Balancing,
  original: Matrix | null,
  w: SplitVector,
  v: Matrix,
): void {
  undoScaling(balancing, side, v);
  undoPermutation(balancing, v);
  normalizeEach(t, v, normalizeLength);
  if (mayMagnifyErrors(balancing)) repairVectors(side, original!, w, v);
}
