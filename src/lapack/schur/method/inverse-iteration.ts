import { complex } from '../../../core/precision';
import { COMPLEX, ZERO, scalar } from '../../../core/scalar';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import { type Matrix, type MatrixOperand, matrixAt } from '../../../core/views';
import { clone, copy, fill } from '../../../kernels/copy';
import { type Method, nullVector } from './null-vectors';

/**
 * The right eigenvector of a Hessenberg matrix for the eigenvalue wr + i wi; see `nullVector`. That of a real matrix has
 * two columns if it is complex, and is then found in complex arithmetic.
 */
export function inverseIteration(
  method: Method,
  h: MatrixOperand,
  wr: number,
  wi: number,
  error: number,
  v: Matrix,
): boolean {
  const start = mark();
  const n = h.rows;
  let hasConverged;
  if (COMPLEX || v.cols === 1) {
    const x = clone(v);
    hasConverged = nullVector(method, clone(h), scalar(wr, wi), error, x);
    copy(x, v);
  } else {
    const wide = complex(scratchMatrix)(n, n);
    const x = complex(scratchMatrix)(n, 1);
    const parts = matrixAt(x.data, x.offset, n, 2, 2, 1);
    copy(h, matrixAt(wide.data, wide.offset, n, n, 2, wide.colStride));
    fill(matrixAt(wide.data, wide.offset + 1, n, n, 2, wide.colStride), ZERO);
    copy(v, parts);
    hasConverged = complex(nullVector)(method, wide, { re: wr, im: wi }, error, x);
    copy(parts, v);
  }
  release(start);
  return hasConverged;
}
