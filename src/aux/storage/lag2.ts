import { fragment, routine } from '../../core/routine';
import { convert, narrow } from '../../kernels/convert';

const size = fragment().count('m', 'Rows of A.').count('n', 'Columns of A.');

routine({ d: 'slag2d', z: 'clag2z' }, 'Converts a matrix from single to double precision.')
  .with(size)
  .singleMatrix('sa', 'ldsa', 'in', ({ m, n }) => [m, n], 'A in single precision.', { lenient: true })
  .matrix('a', 'lda', 'out', ({ m, n }) => [m, n], 'A in double precision.', { lenient: true, whole: true })
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace()
  .runs(({ sa, a }) => convert(sa, a));

routine({ d: 'dlag2s', z: 'zlag2c' }, 'Converts a matrix from double to single precision.')
  .with(size)
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A in double precision.', { lenient: true })
  .singleMatrix('sa', 'ldsa', 'out', ({ m, n }) => [m, n], 'A in single precision.', { lenient: true })
  .info('1 if an element is beyond the range of single precision; sa is then left as it is.')
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace()
  .runs(({ a, sa }) => ({ info: narrow(a, sa) ? 0 : 1 }));
