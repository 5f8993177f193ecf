import { setIdentity } from '../../../../aux/storage/laset';
import { ZERO } from '../../../../core/scalar';
import { mark, release, scratchVector } from '../../../../core/scratch';
import type { Matrix } from '../../../../core/views';
import { clone, fill } from '../../../../kernels/copy';
import { geqrf } from '../../../qr/geqrf';
import { ormqr } from '../../../qr/ormqr';
import { ScaledColumns } from './columns';
import { JacobiSweeps } from './sweep';

/** Ten sweeps are usual, but rows of very different sizes are settled only a few in each. */
const mostSweeps = (n: number): number => 100 + n;

/** The reference's INFO when its sweeps run out. */
const NOT_CONVERGED = 29;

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
  const most = mostSweeps(a.cols);
  const sweeps = jacobi.repeat(() => jacobi.sweepAllPairs(true), most, Math.sqrt(a.cols));
  const values = columns.finish(unitColumns);
  const rank = values.filter((value) => value > 0).length;
  if (unitColumns && rank < a.cols) completeBasis(a, rank);
  const { largestCosine, largestSine } = jacobi;
  const info = sweeps > most ? NOT_CONVERGED : 0;
  return { values, rank, sweeps: Math.min(sweeps, most), largestCosine, largestSine, info };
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
