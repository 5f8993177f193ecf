import * as lapack from 'lapack-ts';
import { type Dense, isComplex, ld, zeros } from '../arrays/dense';
import { lange, pick, product } from './routines';

/** Up to this order, forming a product costs less than estimating its norm. */
const SMALL = 64;

/** The 1-norm of a product of square matrices in double precision, or for large ones an estimate of it. */
export function normOfProduct(...factors: Dense[]): number {
  const [{ dtype, rows: n }] = factors;
  if (n <= SMALL)
    return lange(
      '1',
      factors.reduce((x, y) => product('NN', x, y)),
    );
  const gemv = pick(factors[0], [lapack.sgemv, lapack.dgemv, lapack.cgemv, lapack.zgemv]);
  const [v, signs, estimate, request, state] = [
    zeros(dtype, n).data as Float64Array,
    new Int32Array(n),
    [0],
    [0],
    [0, 0, 0],
  ];
  let [x, y] = [v.slice(), v.slice()];
  for (;;) {
    if (isComplex(dtype)) lapack.zlacn2(n, v, x, estimate, request, state);
    else lapack.dlacn2(n, v, x, signs, estimate, request, state);
    if (request[0] === 0) return estimate[0];
    for (const a of request[0] === 1 ? [...factors].reverse() : factors) {
      gemv(request[0] === 1 ? 'N' : 'C', n, n, 1, a.data, ld(a), x, 1, 0, y, 1);
      [x, y] = [y, x];
    }
  }
}
