import { routine } from '../../core/routine';
import { seed } from './arguments';
import { withStream } from './method/stream';

routine({ s: 'slaruv', d: 'dlaruv' }, 'Draws up to 128 random numbers, uniform in (0, 1).')
  .with(seed)
  .count('n', 'Elements of x.')
  .require('n', ({ n }) => n <= 128, 'at most 128')
  .realVector('x', 'out', ({ n }) => n, 'The numbers.', { whole: true })
  .inPlace()
  .runs(({ iseed, n, x }) =>
    withStream(iseed, (stream) => {
      for (let i = 0; i < n; i++) x.set(i, stream.nextInBatch(i));
    }),
  );
