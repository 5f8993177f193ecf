/** The expert drivers that can equilibrate, whatever their storage. */
import { generalNorm } from '../../../aux/norms/method/band-norms';
import type { Band } from '../../../core/band';
import type { RealVector } from '../../../core/views';
import { copyBand } from '../../../kernels/copy';
import { definiteSystem } from '../../../lapack/cholesky/potrs';
import { diagonals } from '../../../lapack/refinement/method/bands';
import {
  applyDiagonalScaling,
  applyScaling,
  findDiagonalScaling,
  findScaling,
} from '../../../lapack/refinement/method/equilibrate';
import { type ExpertResult, solveExpertly } from '../../../lapack/refinement/method/expert';
import type { Solutions } from '../../../lapack/refinement/method/refine';
import { type Factors, type Trans, generalSystem } from '../../../lapack/refinement/method/system';

export type Fact = 'N' | 'E' | 'F';

/** Room for the LU factors, and how to make and use them. */
interface Elimination {
  lu: Band;
  factor(): number;
  factors: Factors;
}

interface RowsAndColumns {
  equed: 'N' | 'R' | 'C' | 'B';
  r: RealVector;
  c: RealVector;
}

export function solveGeneral(
  fact: Fact,
  trans: Trans,
  a: Band,
  { lu, factor, factors }: Elimination,
  { equed, r, c }: RowsAndColumns,
  solutions: Solutions,
  growth: RealVector,
): ExpertResult & Pick<RowsAndColumns, 'equed'> {
  if (fact === 'E') {
    const { rowcnd, colcnd, amax, info } = findScaling(a, false, r, c);
    if (info === 0) equed = applyScaling(a, r, c, rowcnd!, colcnd!, amax);
  }
  if (fact !== 'F') copyBand(a, lu);
  const info = fact === 'F' ? 0 : factor();
  growth.set(0, reciprocalGrowth(a, lu, info || a.cols));

  const rows = equed === 'R' || equed === 'B' ? r : null;
  const cols = equed === 'C' || equed === 'B' ? c : null;
  const [left, right] = trans === 'N' ? [rows, cols] : [cols, rows];
  return { equed, ...solveExpertly(generalSystem(trans, a, factors), info, solutions, left, right) };
}

function reciprocalGrowth(a: Band, lu: Band, cols: number): number {
  const grown = generalNorm('M', diagonals(lu, 0, lu.above, cols));
  return grown === 0 ? 1 : generalNorm('M', diagonals(a, a.below, a.above, cols)) / grown;
}

/** `factor` turns a triangle of A, copied to `cholesky`, into its factor. */
export function solveDefinite(
  fact: Fact,
  a: Band,
  cholesky: Band,
  factor: () => number,
  { equed, s }: { equed: 'N' | 'Y'; s: RealVector },
  solutions: Solutions,
): ExpertResult & { equed: 'N' | 'Y' } {
  if (fact === 'E') {
    const { scond, amax, info } = findDiagonalScaling(a, false, s);
    if (info === 0) equed = applyDiagonalScaling('C', a, s, scond!, amax);
  }
  if (fact !== 'F') copyBand(a, cholesky);
  const info = fact === 'F' ? 0 : factor();
  const scales = equed === 'Y' ? s : null;
  return { equed, ...solveExpertly(definiteSystem(a, cholesky), info, solutions, scales, scales) };
}
