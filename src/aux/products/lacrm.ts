import { gemm } from '../../blas/level3/gemm';
import { real } from '../../core/precision';
import { partsAsRows } from '../../core/real-parts';
import { routine } from '../../core/routine';
import type { Matrix, RealMatrix } from '../../core/views';
import { productResult, productSizes } from './arguments';

/** C = A B, for A and C with contiguous columns. */
export function lacrm(a: Matrix, b: RealMatrix, c: Matrix): void {
  real(gemm)(1, partsAsRows(a), b, 0, partsAsRows(c));
}

routine({ c: 'clacrm', z: 'zlacrm' }, 'The product C = A B of a complex A and a real square B.')
  .with(productSizes)
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { lenient: true })
  .realMatrix('b', 'ldb', 'in', ({ n }) => [n, n], 'B.', { lenient: true })
  .with(productResult)
  .runs(({ a, b, c }) => lacrm(a, b, c));
