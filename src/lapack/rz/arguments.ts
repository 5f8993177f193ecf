import { fragment } from '../../core/routine';
import {
  type Dimensions,
  givenCoefficients,
  givenRows,
  multiplication,
  multiplied,
  reflectorCount,
  skipsEmpty,
} from '../qr/arguments';

export const trapezoid = fragment<Dimensions>()
  .remarks(
    'Z = Z(1) ... Z(m) with Z(i) = I - tau(i) v v^H, where v has a one at i and ends with the part of row i of A that was removed. ormrz (unmrz in complex) applies Z.',
  )
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'The upper trapezoid A; afterwards R, and in the removed columns the reflectors.',
    { part: () => 'U' },
  )
  .vector('tau', 'out', ({ m }) => m, 'The coefficient of each reflector.', { whole: true })
  .with(skipsEmpty);

export const appliedTails = fragment()
  .with(multiplication)
  .with(reflectorCount)
  .size('l', 'The columns at the end of A that hold the reflectors.')
  .require('l', ({ side, m, n, k, l }) => k + l <= (side === 'L' ? m : n), 'at most the order of Z less k')
  .with(givenRows)
  .with(givenCoefficients)
  .with(multiplied)
  .sample({ k: 2, l: 1 });

export const backwardRows = fragment()
  .flag('direct', 'B', "H is H(k) ... H(1) ('B'); no other order is supported.")
  .flag('storev', 'R', "V holds the vectors as rows ('R'); no other storage is supported.");
