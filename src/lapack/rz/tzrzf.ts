import { dimensions } from '../../core/arguments';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { blockedReflectors, wideShape } from '../qr/arguments';
import { trapezoid } from './arguments';
import { latrz } from './latrz';

routine(
  { s: 'stzrzf', d: 'dtzrzf', c: 'ctzrzf', z: 'ztzrzf' },
  'Factors a wide upper trapezoid as A = (R 0) Z, with a triangular R and a unitary Z.',
)
  .with(dimensions)
  .with(wideShape)
  .with(trapezoid)
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => (m === n ? 1 : Math.max(1, m)), {
    asks: ({ m, n }) => (m === n ? 1 : QR_BLOCK * m),
  })
  .info()
  .with(blockedReflectors)
  .sample({ m: 2 })
  .runs(({ m, n, a, tau }) => latrz(a, n - m, tau));
