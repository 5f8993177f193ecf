import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { normalize } from '../../../aux/scaling/method/safe-range';
import { setIdentity } from '../../../aux/storage/laset';
import { SAFE_MIN, real } from '../../../core/precision';
import { ZERO } from '../../../core/scalar';
import type { Matrix, RealVector } from '../../../core/views';
import { clone, fillVector } from '../../../kernels/copy';
import { divideReal } from '../../../kernels/divide';
import { largestPart, norm2 } from '../../../kernels/norms';
import { writeValues } from '../../../kernels/values';
import { denseSvd } from '../../../lapack/svd/method/dense';
import { byDivideAndConquer, byQrIteration } from '../../../lapack/svd/method/methods';
import { solveTriangle } from '../../svd/method/preconditioned-jacobi';
import { precondition, restoreLeft, restoreRight } from '../../svd/method/preconditioner';

/** Scales each column of `leader` to norm 1, and that of `follower` alike. Returns whether a zero column leads another. */
export function scaleSnapshots(leader: Matrix, follower: Matrix, clears: boolean): boolean {
  let inconsistent = false;
  for (let j = 0; j < leader.cols; j++) {
    const [x, y] = [leader.column(j), follower.column(j)];
    const k = normalize(x.asColumn());
    const norm = norm2(x);
    if (norm > 0) {
      divideReal(x, norm);
      divideReal(y, norm);
      scaleByPowerOfTwo(y.asColumn(), -k);
    } else if (largestPart(y) > 0) {
      inconsistent = true;
      if (clears) fillVector(y, ZERO);
    }
  }
  return inconsistent;
}

/** X = U S V^H by the method that WHTSVD names. U replaces the tall X. Returns INFO. */
export function decomposeSnapshots(whtsvd: number, x: Matrix, s: RealVector, v: Matrix): number {
  const a = clone(x);
  if (whtsvd <= 2) return denseSvd(a, s, x, v, whtsvd === 1 ? byQrIteration : byDivideAndConquer).info;
  const factored = precondition(a, true, 'none');
  const { r } = factored;
  real(fillVector)(s, 0);
  setIdentity(x);
  let info;
  if (whtsvd === 3) ({ info } = denseSvd(r, s, x.block(0, 0, r.rows, r.rows), v, byQrIteration));
  else {
    const solved = solveTriangle(r, x, v, { accumulates: true, perturbs: true });
    writeValues(solved.values, s);
    ({ info } = solved);
  }
  restoreLeft(factored, x);
  restoreRight(factored, v);
  return info;
}

/** The number of singular values to keep, by the rule of NRNK and TOL. The first always stays. */
export function keptCount(s: RealVector, nrnk: number, tol: number): number {
  const most = nrnk > 0 ? Math.min(nrnk, s.length) : s.length;
  const threshold = (i: number): number => (nrnk > 0 ? 0 : tol * s.get(nrnk === -1 ? 0 : i - 1));
  let k = 1;
  while (k < most && s.get(k) > Math.max(threshold(k), SAFE_MIN)) k++;
  return k;
}
