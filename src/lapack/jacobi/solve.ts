import { setIdentity } from '../../aux/laset';
import { ZERO } from '../../core/scalar';
import { mark, release, scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { clone, fill } from '../../kernels/copy';
import { geqrf } from '../geqrf';
import { ormqr } from '../ormqr';
import { ScaledColumns } from './columns';
import { JacobiSweeps } from './sweep';

const MOST_SWEEPS = 30;

export interface JacobiResult {
  /** In decreasing order. */
  values: Float64Array;
  /** How many of them are not zero. */
  rank: number;
  sweeps: number;
  /** Of the last sweep. */
  largestCosine: number;
  largestSine: number;
  info: number;
}

/** Rotates the columns of a tall A, and of V with them, until they are orthogonal. A becomes U S, or an orthonormal U. */
export function oneSidedJacobi(a: Matrix, v: Matrix | null, tolerance: number, unitColumns: boolean): JacobiResult {
  const columns = new ScaledColumns(a, v, true);
  const jacobi = new JacobiSweeps(columns, tolerance);
  const sweeps = jacobi.repeat(() => jacobi.sweepAllPairs(), MOST_SWEEPS, Math.sqrt(a.cols));
  const values = columns.finish(unitColumns);
  const rank = values.filter((value) => value > 0).length;
  if (unitColumns && rank < a.cols) completeBasis(a, rank);
  const { largestCosine, largestSine } = jacobi;
  const info = sweeps > MOST_SWEEPS ? MOST_SWEEPS - 1 : 0;
  return { values, rank, sweeps: Math.min(sweeps, MOST_SWEEPS), largestCosine, largestSine, info };
}

/** Makes the columns from `known` on orthonormal, and orthogonal to those before. */
function completeBasis(u: Matrix, known: number): void {
  const start = mark();
  const [reflectors, tau] = [clone(u.sliceColumns(0, known)), scratchVector(known)];
  geqrf(reflectors, tau);
  fill(u.from(0, known), ZERO);
  setIdentity(u.from(known, known));
  ormqr('L', 'N', reflectors, tau, u.from(0, known));
  release(start);
}
