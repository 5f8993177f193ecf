import { routine } from '../../core/routine';
import { type Scalar, WIDTH, isOne, isZero } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import { GEMM_COLUMNS, GEMM_DEPTH } from '../../core/tuning';
import { type Matrix, type MatrixOperand, op } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { multiplySlab } from '../../kernels/product';
import { isTinyProduct, multiplyTiny } from '../../kernels/tiny-product';
import { applyBeta } from '../level2/method/beta';
import { isThin, thinGemm } from './method/thin';

/** C = alpha A B + beta C, for views of any strides. C must not overlap A or B. */
export function gemm(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, beta: Scalar, c: Matrix): void {
  if (c.rows === 0 || c.cols === 0) return;
  if (a.cols === 0 || isZero(alpha)) return applyBeta(beta, c);
  const isTiny = isTinyProduct(a, c.cols);
  if (c.rowStride !== WIDTH && !isTiny) return gemmIntoStrided(alpha, a, b, beta, c);
  if (!isZero(beta)) applyBeta(beta, c);
  if (isTiny) return multiplyTiny(alpha, a, b, !isZero(beta), c);
  if (b.rowStride === WIDTH && a.cols <= GEMM_DEPTH) return multiplySlab(alpha, a, b, !isZero(beta), c);
  const columns = b.rowStride === WIDTH ? c.cols : GEMM_COLUMNS;
  for (let j = 0; j < c.cols; j += columns) {
    const width = Math.min(columns, c.cols - j);
    for (let k = 0; k < a.cols; k += GEMM_DEPTH) {
      const depth = Math.min(GEMM_DEPTH, a.cols - k);
      const start = mark();
      const slab = b.rowStride === WIDTH ? b.block(k, j, depth, width) : clone(b.block(k, j, depth, width));
      multiplySlab(alpha, a.sliceColumns(k, k + depth), slab, k > 0 || !isZero(beta), c.sliceColumns(j, j + width));
      release(start);
    }
  }
}

function gemmIntoStrided(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, beta: Scalar, c: Matrix): void {
  if (c.colStride === WIDTH) return gemm(alpha, b.transposed(), a.transposed(), beta, c.transposed());
  if (c.rowStride === -WIDTH) return gemm(alpha, a.reversedRows(), b, beta, c.reversedRows());
  const start = mark();
  const product = clone(c);
  gemm(alpha, a, b, beta, product);
  copy(product, c);
  release(start);
}

routine({ s: 'sgemm', d: 'dgemm', c: 'cgemm', z: 'zgemm' }, 'The matrix product C = alpha op(A) op(B) + beta C.')
  .flag('transa', 'NTC', "op(A) is A ('N'), its transpose ('T') or its conjugate transpose ('C').")
  .flag('transb', 'NTC', 'The same for op(B).')
  .size('m', 'Rows of op(A) and C.')
  .size('n', 'Columns of op(B) and C.')
  .size('k', 'Columns of op(A) and rows of op(B).')
  .scalar('alpha', 'The factor on the product. With 0, A and B are not referenced.')
  .matrix('a', 'lda', 'in', ({ transa, m, k }) => [transa === 'N' ? m : k, transa === 'N' ? k : m], 'A.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .matrix('b', 'ldb', 'in', ({ transb, n, k }) => [transb === 'N' ? k : n, transb === 'N' ? n : k], 'B.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .scalar('beta', 'The factor on C. With 0, C is not read.')
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
  })
  .skips(({ m, n, k, alpha, beta }) => m === 0 || n === 0 || ((k === 0 || isZero(alpha)) && isOne(beta)))
  .shortcut(
    ({ m, n, k }) => isThin(m, n, k),
    ({ transa, transb, alpha, a, b, beta, c }) => thinGemm(transa, transb, alpha, a, b, beta, c),
  )
  .runs(({ transa, transb, alpha, a, b, beta, c }) => gemm(alpha, op(transa, a), op(transb, b), beta, c));
