import { triangleOf } from '../../blas/level3/method/triangular';
import { trsm } from '../../blas/level3/trsm';
import { columnCount, operation, order, rightHandSides } from '../../core/arguments';
import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { ONE } from '../../core/scalar';
import { type Matrix, type MatrixOperand, op } from '../../core/views';
import { interchangeRows } from '../../kernels/interchanges';
import { type Factors, type Trans, holdsNaN } from '../refinement/method/system';
import { factors } from './arguments';

/** B = op(A)^-1 B, from the factors of P A = L U. Transposing reverses the order of the three. */
export function getrs(trans: Trans, lu: MatrixOperand, pivots: Int32Array | null, b: Matrix): void {
  const l = triangleOf('L', trans, 'U', op(trans, lu));
  const u = triangleOf('U', trans, 'N', op(trans, lu));
  if (pivots && trans === 'N') interchangeRows(b, 1, b.rows, pivots, 1);
  trsm('L', trans === 'N' ? l : u, ONE, b);
  trsm('L', trans === 'N' ? u : l, ONE, b);
  if (pivots && trans !== 'N') interchangeRows(b, 1, b.rows, pivots, -1);
}

/** Without pivots they are the factors of P A, which has the condition number of A. */
export function luFactors(lu: Matrix, pivots: Int32Array | null): Factors {
  return {
    order: lu.cols,
    solve: (trans, b) => getrs(trans, lu, pivots, b),
    holdsNaN: () => holdsNaN(wholeMatrix(lu)),
  };
}

routine(
  { s: 'sgetrs', d: 'dgetrs', c: 'cgetrs', z: 'zgetrs' },
  'Solves op(A) X = B with the factors of getrf. It does not test for singularity.',
)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(factors('a'))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ trans, a, ipiv, b }) => getrs(trans, a, ipiv, b));
