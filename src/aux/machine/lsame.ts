import { routine } from '../../core/routine';
import { letter } from '../../runtime/checks';

routine({ any: 'lsame' }, 'Compares two options as the routines do: by their first letters, in either case.')
  .text('ca', 'One option.')
  .text('cb', 'The other.')
  .returns('boolean', 'Whether they start with the same letter.')
  .inPlace()
  .sample({ ca: 'A', cb: 'a' })
  .runs(({ ca, cb }) => letter(ca) === letter(cb));
