import { makeReflector } from '../../aux/reflectors/larfg';
import { gemv } from '../../blas/level2/gemv';
import { symv } from '../../blas/level2/symv';
import { storedTriangle, triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO, neg, re, scalar } from '../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../core/scratch';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { byColumns, copy, fill } from '../../kernels/copy';
import { HERMITIAN } from './arguments';
import { balance } from './larfy';
import { asLower, inSteps } from './method/mirror';

/**
 * Reduces as many columns of a lower triangle as W has, and leaves the rest to be updated by -V W^H - W V^H. The ones of
 * V stand where e belongs.
 */
export function reducePanel(a: Matrix, e: RealVector, tau: Vector, w: Matrix): void {
  const start = mark();
  const n = a.rows;
  const spare = scratchVector(w.cols);
  for (let j = 0; j < w.cols; j++) {
    gemv(MINUS_ONE, a.block(j, 0, n - j, j), w.row(j, 0, j).conjugate(), ONE, a.column(j, j));
    gemv(MINUS_ONE, w.block(j, 0, n - j, j), a.row(j, 0, j).conjugate(), ONE, a.column(j, j));
    a.set(j, j, scalar(re(a.get(j, j))));
    if (j === n - 1) break;

    const v = a.column(j, j + 1);
    const coefficient = makeReflector(v);
    tau.set(j, coefficient);
    e.set(j, re(v.get(0)));
    v.set(0, ONE);

    const product = w.column(j, j + 1);
    const [earlierV, earlierW] = [a.block(j + 1, 0, v.length, j), w.block(j + 1, 0, v.length, j)];
    const overlaps = spare.slice(0, j);
    symv(coefficient, fullTriangle('L', a.from(j + 1, j + 1)), v, ZERO, product);
    gemv(ONE, earlierW.adjoint(), v, ZERO, overlaps);
    gemv(neg(coefficient), earlierV, overlaps, ONE, product);
    gemv(ONE, earlierV.adjoint(), v, ZERO, overlaps);
    gemv(neg(coefficient), earlierW, overlaps, ONE, product);
    balance(coefficient, v, product);
  }
  release(start);
}

routine(
  { s: 'slatrd', d: 'dlatrd', c: 'clatrd', z: 'zlatrd' },
  `One panel of the reduction of a ${HERMITIAN} matrix to a tridiagonal one: the first ('L') or the last ('U') nb columns. The rest of A is left to be updated by -V W^H - W V^H.`,
)
  .with(storedTriangle)
  .count('nb', 'The columns to reduce.')
  .require('nb', ({ n, nb }) => nb <= n || n === 0, 'at most n')
  .with(
    triangle(
      'a',
      'inout',
      'A triangle of A; afterwards those columns hold the diagonal of T and V, ones included.',
      true,
    ),
  )
  .realVector(
    'e',
    'out',
    ({ uplo, n, nb }) => Math.min(n - 1, uplo === 'L' ? nb : n),
    "The elements of T beside the diagonal: the first ('L') or the last ('U') nb of n - 1.",
  )
  .vector(
    'tau',
    'out',
    ({ uplo, n, nb }) => Math.min(n - 1, uplo === 'L' ? nb : n),
    'The coefficients of the reflectors, likewise.',
  )
  .matrix('w', 'ldw', 'out', ({ n, nb }) => [n, nb], 'W.', { whole: true })
  .skips(({ n, nb }) => n === 0 || nb === 0)
  .runs(({ uplo, a, e, tau, w }) => {
    const panel = scratchMatrix(w.rows, w.cols);
    fill(panel, ZERO);
    byColumns(asLower(uplo, a), (lower) => reducePanel(lower, inSteps(uplo, e), inSteps(uplo, tau), panel));
    copy(panel, asLower(uplo, w));
  });
