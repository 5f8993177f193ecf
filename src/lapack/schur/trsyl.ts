import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { applyBeta } from '../../blas/level2/method/beta';
import { powerOfTwo } from '../../core/floats';
import { SAFE_MAX } from '../../core/precision';
import { routine } from '../../core/routine';
import { scalar } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { largestPartOfMatrix } from '../../kernels/norms';
import { sylvesterEquation } from './arguments';
import { flipped } from './method/blocks';
import { Sylvester } from './method/sylvester';

/** Overwrites C with the X of op(A) X + sign X op(B) = scale C. Under the blocks of A and B there are zeros. */
export function trsyl(
  adjointA: boolean,
  adjointB: boolean,
  sign: number,
  a: Matrix,
  b: Matrix,
  c: Matrix,
): { scale: number; info: number } {
  if (c.rows === 0 || c.cols === 0) return { scale: 1, info: 0 };
  const start = mark();
  const left = adjointA ? flipped(a) : clone(a);
  const right = adjointB ? flipped(b) : clone(b);
  const rows = adjointA ? c.reversedRows() : c;
  const ordered = adjointB ? rows.reversedColumns() : rows;
  const x = clone(ordered);
  applyBeta(scalar(sign), right);
  // Pivots are sums of elements, and grow in the elimination.
  if (Math.max(largestPartOfMatrix(left), largestPartOfMatrix(right)) > SAFE_MAX / 16) {
    for (const matrix of [left, right, x]) scaleByPowerOfTwo(matrix, -6);
  }
  const equation = new Sylvester(left, right, x);
  equation.solve(0, x.rows, 0, x.cols);
  copy(x, ordered);
  release(start);
  return { scale: powerOfTwo(equation.shrinkage), info: Number(equation.perturbed) };
}

routine(
  { s: 'strsyl', d: 'dtrsyl', c: 'ctrsyl', z: 'ztrsyl' },
  "Solves Sylvester's equation op(A) X + isgn X op(B) = scale C for two Schur forms.",
)
  .with(sylvesterEquation)
  .info('1 if the equation was nearly singular, and has been perturbed.')
  .runs(({ trana, tranb, isgn, a, b, c }) => trsyl(trana !== 'N', tranb !== 'N', isgn, a, b, c));
