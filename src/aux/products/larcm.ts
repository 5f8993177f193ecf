import { routine } from '../../core/routine';
import { byColumns, clone } from '../../kernels/copy';
import { productResult, productSizes } from './arguments';
import { lacrm } from './lacrm';

routine({ c: 'clarcm', z: 'zlarcm' }, 'The product C = A B of a real square A and a complex B.')
  .with(productSizes)
  .realMatrix('a', 'lda', 'in', ({ m }) => [m, m], 'A.', { lenient: true })
  .matrix('b', 'ldb', 'in', ({ m, n }) => [m, n], 'B.', { lenient: true })
  .with(productResult)
  .runs(({ a, b, c }) => byColumns(c.transposed(), (product) => lacrm(clone(b.transposed()), a.transposed(), product)));
