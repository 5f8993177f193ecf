import { storedTriangle } from '../../core/arguments';
import { type Band, bandedTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { mark, release, scratchMatrix } from '../../core/scratch';
import { factorBandColumns } from '../../kernels/cholesky';
import { copyBand } from '../../kernels/copy';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { DEFINITE, FACTORED, INDEFINITE } from './arguments';

/** Runs an algorithm for a lower triangle with contiguous columns. An upper triangle is the lower one of A^T. */
export function asLowerBand(a: Band, factor: (lower: Band) => number): number {
  if (a.cols === 0) return 0;
  if (a.above === 0) return factor(a);
  const start = mark();
  const lower = bandedTriangle('L', scratchMatrix(a.above + 1, a.cols));
  copyBand(a.transposed(), lower);
  const info = factor(lower);
  copyBand(lower, a.transposed());
  release(start);
  return info;
}

export const factoredBandTriangle = fragment()
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'inout', FACTORED, true))
  .info(INDEFINITE);

routine(
  { s: 'spbtf2', d: 'dpbtf2', c: 'cpbtf2', z: 'zpbtf2' },
  `The Cholesky factorization of a ${DEFINITE} band matrix, unblocked.`,
)
  .with(factoredBandTriangle)
  .runs(({ ab }) => ({ info: asLowerBand(ab, factorBandColumns) }));
