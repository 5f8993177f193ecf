import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { wideShape } from '../qr/arguments';
import { trapezoid } from './arguments';
import { latrz } from './latrz';

routine(
  { s: 'stzrqf', d: 'dtzrqf', c: 'ctzrqf', z: 'ztzrqf' },
  'Factors a wide upper trapezoid as A = (R 0) Z. LAPACK has replaced it with tzrzf; here both give the same result.',
)
  .with(dimensions)
  .with(wideShape)
  .with(trapezoid)
  .info()
  .sample({ m: 2 })
  .runs(({ m, n, a, tau }) => latrz(a, n - m, tau));
