import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { convertedFactors, convertedOffDiagonal, pivotsIn } from './arguments';
import { toProduct, toTriangle } from './method/formats';
import { type PivotRule, inStepOrder, readPivots, vectorInStepOrder } from './method/steps';

export function syconv(rule: PivotRule, uplo: 'U' | 'L', way: 'C' | 'R', a: Matrix, e: Vector, ipiv: Int32Array): void {
  const convert = way === 'C' ? toTriangle : toProduct;
  convert(readPivots(rule, uplo, ipiv), inStepOrder(uplo, a), vectorInStepOrder(uplo, e));
}

routine(
  { s: 'ssyconv', d: 'dsyconv', c: 'csyconv', z: 'zsyconv' },
  'Turns the factor of sytrf into a triangle and takes the off-diagonal of D out of it, or does the reverse.',
)
  .with(convertedFactors)
  .with(pivotsIn('Bunch-Kaufman'))
  .with(convertedOffDiagonal)
  .info()
  .runs(({ uplo, way, a, ipiv, e }) => syconv('Bunch-Kaufman', uplo, way, a, e, ipiv));
