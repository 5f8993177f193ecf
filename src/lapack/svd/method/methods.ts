/** The ways in which `denseSvd` can solve all of its bidiagonal matrix. Without vectors, both run dqds. */
import { setIdentity } from '../../../aux/storage/laset';
import { real } from '../../../core/precision';
import { scratchRealMatrix } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { divideAndConquer } from './divide/divide';
import type { Bidiagonal, Triplets } from './bidiagonal/bidiagonal';
import { solveByIteration } from './bidiagonal/solve';
import type { BidiagonalMethod } from './dense';

export const byQrIteration: BidiagonalMethod = { findsAll: true, solve: iterate };
export const byDivideAndConquer: BidiagonalMethod = { findsAll: true, solve: divide };

function iterate(b: Bidiagonal, wantsU: boolean, wantsV: boolean): Triplets {
  const u = wantsU ? identity(b.d.length) : null;
  const v = wantsV ? identity(b.d.length) : null;
  return { values: b.d, u, v, info: solveByIteration(b, u ? [u] : [], v ? [v] : []) };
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
