import { routine } from '../../core/routine';
import { writeValues } from '../../kernels/values';
import { readBidiagonal } from './method/bidiagonal/bidiagonal';
import { solveByIteration } from './method/bidiagonal/solve';

routine(
  { s: 'slasq1', d: 'dlasq1' },
  'The singular values of a bidiagonal matrix, to high relative accuracy: by dqds, or by QR iteration where its squares are out of range.',
)
  .size('n', 'The order of the matrix.')
  .realVector('d', 'inout', ({ n }) => n, 'The diagonal; afterwards the singular values, in decreasing order.')
  .finite('d')
  .realVector('e', 'inout', ({ n }) => n - 1, 'The n - 1 elements beside it; afterwards zeros.')
  .finite('e')
  .workspace('work', 'real')
  .info('2 if the iteration did not converge; d and e are then a matrix with the same singular values.')
  .skips(({ n }) => n === 0)
  .runs(({ d, e }) => {
    const b = readBidiagonal(d, e);
    const unconverged = solveByIteration(b, [], []);
    writeValues(b.d, d);
    writeValues(b.e, e);
    return { info: unconverged > 0 ? 2 : 0 };
  });
