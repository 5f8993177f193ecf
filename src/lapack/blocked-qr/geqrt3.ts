import { larfb } from '../../aux/reflectors/larfb';
import { unpackReflectors } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { gemm } from '../../blas/level3/gemm';
import { splitPoint } from '../../blas/level3/method/triangular';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { fill } from '../../kernels/copy';
import { factorSafely } from '../qr/method/guards';
import { tallFactorization } from './arguments';
import { geqrt2 } from './geqrt2';
import { RECURSION_LEAF } from './tuning';

/** The recursion of Elmroth and Gustavson. T has zeros under its diagonal. */
function factorByHalves(a: Matrix, t: Matrix): void {
  const start = mark();
  if (a.cols <= RECURSION_LEAF) geqrt2(a, t);
  else {
    const half = splitPoint(a.cols, RECURSION_LEAF);
    const [first, second] = [t.block(0, 0, half, half), t.from(half, half)];
    factorByHalves(a.sliceColumns(0, half), first);
    const v = unpackReflectors(a.sliceColumns(0, half));
    larfb(v, first.adjoint(), a.from(0, half));
    factorByHalves(a.from(half, half), second);

    // T12 = -T1 (V1^H V2) T2.
    const corner = t.block(0, half, half, a.cols - half);
    const product = scratchMatrix(corner.rows, corner.cols);
    gemm(ONE, v.from(half, 0).adjoint(), unpackReflectors(a.from(half, half)), ZERO, corner);
    gemm(ONE, first, corner, ZERO, product);
    gemm(MINUS_ONE, product, second, ZERO, corner);
  }
  release(start);
}

export function geqrt3(a: Matrix, t: Matrix): void {
  const full = scratchMatrix(a.cols, a.cols);
  fill(full, ZERO);
  factorSafely(a, (columns) => factorByHalves(columns, full));
  lacpy('U', full, t);
}

routine(
  { s: 'sgeqrt3', d: 'dgeqrt3', c: 'cgeqrt3', z: 'zgeqrt3' },
  'Factors a tall A = Q R, with Q as one block of reflectors in compact WY form, recursively.',
)
  .with(tallFactorization)
  .info()
  .runs(({ a, t }) => geqrt3(a, t));
