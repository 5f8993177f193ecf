import { routine } from '../../core/routine';
import { re } from '../../core/scalar';
import { twoByTwo } from './arguments';
import { diagonalize } from './method/two-by-two';

routine({ s: 'slae2', d: 'dlae2' }, 'The eigenvalues of the symmetric matrix [a b; b c].')
  .with(twoByTwo)
  .inPlace()
  .runs(({ a, b, c }) => diagonalize(re(a), re(b), re(c)));
