import { routine } from '../../core/routine';

routine(
  { s: 'slabad', d: 'dlabad' },
  'Leaves the limits of the range as they are. Only formats with a wider range than IEEE needed them narrowed.',
)
  .updated('small', 'real', 'The underflow threshold.')
  .updated('large', 'real', 'The overflow threshold.')
  .inPlace()
  .runs(({ small, large }) => ({ small, large }));
