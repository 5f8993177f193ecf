import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { convertedFactors, convertedOffDiagonal } from './arguments';
import { type PivotRule, readPivots, renumbered, writePivots } from './method/steps';
import { syconv } from './syconv';

/** Whether the pivots stay within the matrix, and no pair of them exchanges its first row. */
function isConvertible(uplo: 'U' | 'L', way: 'C' | 'R', n: number, ipiv: ArrayLike<number>): boolean {
  const pivotOf = (step: number): number => ipiv[renumbered(uplo, n, step) - 1];
  for (let step = n; step > 0; step--) {
    const pivot = pivotOf(step);
    if (pivot === 0 || Math.abs(pivot) > n) return false;
    if (pivot > 0) continue;
    if (--step === 0) return false;
    if (way === 'C' ? pivotOf(step) !== pivot : Math.abs(pivotOf(step)) !== renumbered(uplo, n, step)) return false;
  }
  return true;
}

export function syconvf(uplo: 'U' | 'L', way: 'C' | 'R', a: Matrix, e: Vector, ipiv: Int32Array): void {
  const [from, to]: PivotRule[] = way === 'C' ? ['Bunch-Kaufman', 'rook'] : ['rook', 'Bunch-Kaufman'];
  syconv(from, uplo, way, a, e, ipiv);
  writePivots(to, uplo, readPivots(from, uplo, ipiv), ipiv);
}

routine(
  { s: 'ssyconvf', d: 'dsyconvf', c: 'csyconvf', z: 'zsyconvf' },
  'Converts the factors and pivots of sytrf to the format of sytrf_rk, or back.',
)
  .with(convertedFactors)
  .with(convertedOffDiagonal)
  .integers(
    'ipiv',
    'inout',
    ({ n }) => n,
    "With 'C', the pivots of sytrf, and afterwards those in the format of sytrf_rk. With 'R', the reverse.",
  )
  .require(
    'ipiv',
    ({ uplo, way, n, ipiv }) => isConvertible(uplo, way, n, ipiv),
    "the pivots of sytrf, as it leaves them ('C') or as they were converted ('R')",
  )
  .info()
  .runs(({ uplo, way, a, e, ipiv }) => syconvf(uplo, way, a, e, ipiv));
