import { routine } from '../../core/routine';
import { reduction, started } from './arguments';
import { gghrd } from './gghrd';
import { REDUCTION_PANEL } from './tuning';

routine({ s: 'sgghd3', d: 'dgghd3', c: 'cgghd3', z: 'zgghd3' }, 'The Hessenberg-triangular reduction of gghrd.')
  .with(reduction)
  .workspace('work')
  .workSize('lwork', 'work', () => 1, { asks: ({ n, ilo, ihi }) => (ihi > ilo ? 192 * n : 1) })
  .info()
  .blocked(REDUCTION_PANEL)
  .runs(({ compq, compz, ilo, ihi, a, b, q, z }) =>
    gghrd({ a, b, q: started(compq, q), z: started(compz, z) }, ilo - 1, ihi),
  );
