import { routine } from '../../core/routine';
import { narrow } from '../../kernels/convert';

routine({ d: 'dlat2s', z: 'zlat2c' }, 'Converts a triangle from double to single precision.')
  .flag('uplo', 'UL', "'U' for the upper triangle, any other letter for the lower.", { otherwise: 'L' })
  .count('n', 'The order of A.')
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'A triangle of A in double precision.', { lenient: true })
  .singleMatrix('sa', 'ldsa', 'out', ({ n }) => [n, n], 'The same in single precision; the rest is left as it is.', {
    lenient: true,
  })
  .info('1 if an element is beyond the range of single precision; sa is then left as it is.')
  .inPlace()
  .runs(({ uplo, a, sa }) => ({ info: narrow(a, sa, uplo) ? 0 : 1 }));
