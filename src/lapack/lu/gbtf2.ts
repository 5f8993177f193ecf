import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import { fill } from '../../kernels/copy';
import { eliminateBand } from '../../kernels/elimination';
import { factoredBand } from './arguments';

/** Clears the uppermost diagonals, which the interchanges may fill. */
export function makeRoomForFill(a: Band): void {
  fill(a.storage().sliceRows(0, a.below), ZERO);
}

export function gbtf2(a: Band, pivots: Int32Array): number {
  makeRoomForFill(a);
  return eliminateBand(a, pivots);
}

routine(
  { s: 'sgbtf2', d: 'dgbtf2', c: 'cgbtf2', z: 'zgbtf2' },
  'Factors a band matrix with partial pivoting, unblocked.',
)
  .with(factoredBand)
  .skips(({ m, n }) => m === 0 || n === 0)
  .runs(({ ab, ipiv }) => ({ info: gbtf2(ab, ipiv) }));
