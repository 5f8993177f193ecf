import { routine } from '../../core/routine';
import { normFlag, normResult, squareOrder } from './arguments';
import { generalNorm } from './method/band-norms';

routine({ s: 'slangb', d: 'dlangb', c: 'clangb', z: 'zlangb' }, 'A norm of a square band matrix.')
  .with(normFlag)
  .with(squareOrder)
  .size('kl', 'Subdiagonals of A.')
  .size('ku', 'Superdiagonals of A.')
  .band('ab', 'ldab', 'in', ({ n, kl, ku }) => [n, n, kl, ku], 'A(i,j) in row ku+1+i-j of column j.', { lenient: true })
  .workspace('work', 'real')
  .with(normResult)
  .runs(({ norm, ab }) => generalNorm(norm, ab));
