import { routine } from '../../core/routine';
import { reportIllegal } from '../../runtime/errors';

routine(
  { any: 'xerbla' },
  'Reports an illegal argument: throws a LapackError, or calls the handler that setXerbla installed.',
)
  .text('srname', 'The name of the routine. Trailing blanks are ignored.')
  .integer('info', 'The position of the argument, counted from 1.')
  .inPlace()
  .runs(({ srname, info }) => reportIllegal(srname.trimEnd(), info, 'has an illegal value'));
