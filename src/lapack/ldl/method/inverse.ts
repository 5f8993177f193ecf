import { lacpy } from '../../../aux/storage/lacpy';
import { laset, setIdentity } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { settleDiagonal } from '../../../blas/level3/method/symmetric';
import { trsm } from '../../../blas/level3/trsm';
import { wholeMatrix } from '../../../core/band';
import { ONE, ZERO } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { copyBand, diagonalsOf } from '../../../kernels/copy';
import { interchangeSymmetrically } from '../../../kernels/symmetric-interchange';
import { isTinyTriangle } from '../../../kernels/tiny-product';
import { trtri } from '../../triangular/trtri';
import { INVERSE_ROWS } from '../tuning';
import { type Ldl, divideByBlocks, firstZeroPivot } from './factors';
import { inStepOrder } from './steps';
import { mirrored } from './symmetry';

/** L^-1 with its ones and zeros, in scratch. Either way, X L - I is small. */
function inverseOfFactor(l: Matrix): Matrix {
  const x = scratchMatrix(l.rows, l.cols);
  if (isTinyTriangle(l, x)) {
    setIdentity(x);
    trsm('R', { matrix: l, upper: false, unit: true }, ONE, x);
  } else {
    lacpy('L', l, x);
    trtri('L', 'U', x);
    laset('U', ZERO, ONE, x);
  }
  return x;
}

/** A^-1 = P^T X' D^-1 X P, with X = L^-1. It uses up the factors, and may overwrite the other triangle of the result. */
export function invert(ldl: Ldl, result: Matrix): { info: number } {
  const { symmetry, uplo, l: x, steps } = ldl;
  const n = x.cols;
  const info = firstZeroPivot(ldl);
  if (info > 0) return { info };

  const y = inverseOfFactor(x);
  copyBand(diagonalsOf(y, n, -1), wholeMatrix(x));
  divideByBlocks(ldl, y, true);
  laset('U', ZERO, ONE, x);

  const inverse = inStepOrder(uplo, result);
  for (let i = 0; i < n; i += INVERSE_ROWS) {
    const end = Math.min(i + INVERSE_ROWS, n);
    gemm(
      ONE,
      mirrored(symmetry, x.block(i, i, n - i, end - i)),
      y.block(i, 0, n - i, end),
      ZERO,
      inverse.block(i, 0, end - i, end),
    );
  }
  settleDiagonal(symmetry, inverse);
  for (let k = n - 1; k >= 0; k--) interchangeSymmetrically(symmetry, inverse, k, steps.rows[k] - 1);
  return { info: 0 };
}
