/** The ways in which `denseSvd` can solve all of its bidiagonal matrix. Without vectors, all run dqds. */
import { setIdentity } from '../../../aux/storage/laset';
import { real } from '../../../core/precision';
import { scratchRealMatrix } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { divideAndConquer } from './divide/divide';
import type { Bidiagonal, Triplets } from './bidiagonal/bidiagonal';
import { solveAsReference, solveByIteration } from './bidiagonal/solve';
import type { BidiagonalMethod, ReferenceDriver } from './dense';

export const byQrIteration: BidiagonalMethod = {
  findsAll: true,
  solve: (b, wantsU, wantsV) => iterate(b, wantsU, wantsV),
};
export const byDivideAndConquer: BidiagonalMethod = { findsAll: true, solve: divide, solveInPlace: divideAndConquer };

/** QR iteration that gives the signs of the reference's driver. */
export function asReference(driver: ReferenceDriver): BidiagonalMethod {
  const solve: BidiagonalMethod['solve'] = (b, wantsU, wantsV, _, isTransposed) =>
    iterate(b, wantsU, wantsV, (b, left, right) => solveAsReference(b, left, right, isTransposed));
  return { findsAll: true, solve, follows: driver };
}

function iterate(b: Bidiagonal, wantsU: boolean, wantsV: boolean, solve = solveByIteration): Triplets {
  const u = wantsU ? identity(b.d.length) : null;
  const v = wantsV ? identity(b.d.length) : null;
  return { values: b.d, u, v, info: solve(b, u ? [u] : [], v ? [v] : []) };
}

function divide(b: Bidiagonal, wantsU: boolean, wantsV: boolean): Triplets {
  if (!wantsU && !wantsV) return iterate(b, false, false);
  const n = b.d.length;
  const u = scratchRealMatrix(n, n);
  const v = scratchRealMatrix(n, n);
  return { values: b.d, u, v, info: divideAndConquer(b, u, v) };
}

function identity(n: number): RealMatrix {
  const a = scratchRealMatrix(n, n);
  real(setIdentity)(a);
  return a;
}
