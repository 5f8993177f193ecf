/** What gsvj0 and gsvj1 share: a given number of sweeps on A diag(D). */
import { fragment } from '../../../../core/routine';
import { COMPLEX, ONE, isOne } from '../../../../core/scalar';
import type { Matrix, RealVector, Vector } from '../../../../core/views';
import { fillVector } from '../../../../kernels/copy';
import { scale } from '../../../../kernels/vector';
import { writeValues } from '../../../../kernels/values';
import { ScaledColumns } from './columns';
import { JacobiSweeps } from './sweep';

export interface PartialProblem {
  a: Matrix;
  d: Vector;
  sva: RealVector;
  v: Matrix | null;
  tol: number;
  nsweep: number;
}

export function runSweeps(
  { a, d, sva, v, tol, nsweep }: PartialProblem,
  sweep: (jacobi: JacobiSweeps) => void,
): { info: number } {
  for (let j = 0; j < a.cols; j++) {
    if (isOne(d.get(j))) continue;
    scale(d.get(j), a.column(j));
    if (v) scale(d.get(j), v.column(j));
  }
  fillVector(d, ONE);
  const columns = new ScaledColumns(a, v, false);
  for (let j = 0; j < a.cols; j++) adoptNorm(columns, j, sva.get(j));
  const jacobi = new JacobiSweeps(columns, tol);
  // The reference's real and complex routines differ in when they stop, and INFO shows it.
  const sweeps = jacobi.repeat(() => sweep(jacobi), nsweep, COMPLEX ? Math.sqrt(a.cols) : a.cols);
  writeValues(columns.finish(false), sva);
  return { info: sweeps > nsweep ? Math.max(0, nsweep - 1) : 0 };
}

/** The caller's norms decide between columns of about the same length. One that is plainly wrong is ignored. */
function adoptNorm({ units, squares }: ScaledColumns, j: number, norm: number): void {
  const square = (norm / units[j]) * (norm / units[j]);
  if (Math.abs(square - squares[j]) < 1e-5 * squares[j]) squares[j] = square;
}

export const tallSizes = fragment()
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A.')
  .require(
    'n',
    ({ m, n }) => n <= m,
    ({ m }) => `at most m = ${m}`,
  );

export const partialJob = fragment()
  .flag('jobv', 'VAN', "Applies the rotations to n rows of V ('V'), to mv rows ('A'), or to none ('N').")
  .with(tallSizes);

export const partialProblem = fragment<{ jobv: string; m: number; n: number }>()
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'The matrix is A diag(d); afterwards it is rotated, and sorted by norm.',
    {
      leastLd: ({ m }) => m,
    },
  )
  .finite('a')
  .vector('d', 'inout', ({ n }) => n, 'The factors on the columns of A and of V; afterwards ones.')
  .finite('d')
  .realVector('sva', 'inout', ({ n }) => n, 'The norms of the columns of A diag(d), before and after.')
  .finite('sva')
  .integer('mv', "Rows of V for job 'A'.")
  .require('mv', ({ jobv, mv }) => jobv === 'N' || mv >= 0, 'at least 0')
  .matrix(
    'v',
    'ldv',
    'inout',
    ({ jobv, n, mv }) => [jobv === 'A' ? mv : n, n],
    'V diag(d) is rotated like the matrix.',
    {
      job: ({ jobv }) => jobv !== 'N',
      leastLd: ({ jobv, n, mv }) => (jobv === 'N' ? 0 : jobv === 'A' ? mv : n),
    },
  )
  .finite('v')
  .real('eps', "lamch('E').")
  .real('sfmin', "lamch('S'). Not used.")
  .real('tol', 'Two columns are rotated if the cosine of their angle is larger.')
  .require(
    'tol',
    ({ eps, tol }) => tol > eps,
    ({ eps }) => `above eps = ${eps}`,
  )
  .size('nsweep', 'The most sweeps to make.')
  .sample({ eps: 1e-7, tol: 1e-6, nsweep: 200 })
  .workspace('work')
  .workSize('lwork', 'work', ({ m }) => m)
  .info('nsweep - 1 if the sweeps ran out before the columns were orthogonal.');
