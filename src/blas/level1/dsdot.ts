import { fragment, routine } from '../../core/routine';
import { re } from '../../core/scalar';
import { dot } from '../../kernels/vector';

const singleVectors = fragment<{ n: number }>()
  .strided('sx', 'incx', 'in', ({ n }) => n, 'x.')
  .strided('sy', 'incy', 'in', ({ n }) => n, 'y.')
  .inPlace();

routine({ s: 'dsdot' }, 'The dot product of single-precision vectors, in double precision.')
  .count('n', 'Elements of x and y.')
  .with(singleVectors)
  .returns('double', 'The sum of x(i) y(i).')
  .runs(({ sx, sy }) => re(dot(sx, sy)));

routine({ s: 'sdsdot' }, 'A number plus a dot product, accumulated in double precision.')
  .count('n', 'Elements of x and y.')
  .real('sb', 'The number to add.')
  .with(singleVectors)
  .returns('real', 'sb plus the sum of x(i) y(i), rounded once to single precision.')
  .runs(({ sb, sx, sy }) => sb + re(dot(sx, sy)));
