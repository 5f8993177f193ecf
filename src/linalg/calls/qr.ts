import * as lapack from 'lapack-ts';
import { type Dense, block, columns, copyOf, isComplex, setBlock, zeros } from '../arrays/dense';
import { attempt, matrix, run, work } from './routines';

/** Overwrites A with R and the reflectors, and returns their coefficients. */
export function factorQr(a: Dense): Dense {
  const tau = zeros(a.dtype, Math.min(a.rows, a.cols));
  run('geqrf', a, [lapack.sgeqrf, lapack.dgeqrf, lapack.cgeqrf, lapack.zgeqrf])(
    a.rows,
    a.cols,
    ...matrix(a),
    tau.data,
    ...work(),
  );
  return tau;
}

export function factorWithPivoting(a: Dense, pivots: Int32Array): Dense {
  const tau = zeros(a.dtype, Math.min(a.rows, a.cols));
  const args = [a.rows, a.cols, ...matrix(a), pivots, tau.data, ...work()] as const;
  if (isComplex(a.dtype)) run('geqp3', a, [lapack.cgeqp3, lapack.zgeqp3])(...args, null);
  else run('geqp3', a, [lapack.sgeqp3, lapack.dgeqp3])(...args);
  return tau;
}

export function formQ(factored: Dense, tau: Dense, cols: number): Dense {
  const q = zeros(factored.dtype, factored.rows, cols);
  q.data.set(columns(factored, 0, tau.rows).data);
  run('orgqr', q, [lapack.sorgqr, lapack.dorgqr, lapack.cungqr, lapack.zungqr])(
    q.rows,
    cols,
    tau.rows,
    ...matrix(q),
    tau.data,
    ...work(),
  );
  return q;
}

/** Extends orthonormal columns to a square matrix. */
export function completeBasis(u: Dense): Dense {
  if (u.cols === u.rows) return u;
  const factored = copyOf(u);
  const q = formQ(factored, factorQr(factored), u.rows);
  q.data.set(u.data);
  return q;
}

/** Least squares for an A of full rank. The columns of `misfit` have the norms of those of B - A x. */
export function solveByQr(a: Dense, b: Dense): { x: Dense; misfit: Dense } {
  const { rows: m, cols: n } = a;
  if (Math.min(m, n) === 0) return { x: zeros(a.dtype, n, b.cols), misfit: b };
  const sides = m < n ? setBlock(zeros(a.dtype, n, b.cols), 0, 0, b) : b;
  const gels = attempt('gels', a, [lapack.sgels, lapack.dgels, lapack.cgels, lapack.zgels]);
  if (gels('N', m, n, b.cols, ...matrix(a), ...matrix(sides), ...work()) > 0) throw new RangeError('A is singular');
  return { x: block(sides, 0, 0, n, b.cols), misfit: block(sides, n, 0, sides.rows - n, b.cols) };
}
