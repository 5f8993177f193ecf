import { routine } from '../../core/routine';
import { scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { geqr2 } from '../qr/geqr2';
import { tallFactorization } from './arguments';
import { formTriangles } from './geqrt';

export function geqrt2(a: Matrix, t: Matrix): void {
  const tau = scratchVector(a.cols);
  geqr2(a, tau);
  formTriangles(a, tau, t);
}

routine(
  { s: 'sgeqrt2', d: 'dgeqrt2', c: 'cgeqrt2', z: 'zgeqrt2' },
  'Factors a tall A = Q R, with Q as one block of reflectors in compact WY form, column by column.',
)
  .with(tallFactorization)
  .info()
  .runs(({ a, t }) => geqrt2(a, t));
