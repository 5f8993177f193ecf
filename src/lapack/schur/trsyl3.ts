import { fragment, routine } from '../../core/routine';
import { sylvesterEquation } from './arguments';
import { trsyl } from './trsyl';
import { SYLVESTER_LEAF } from './tuning';

routine(
  { s: 'strsyl3', d: 'dtrsyl3', c: 'ctrsyl3', z: 'ztrsyl3' },
  "Solves Sylvester's equation op(A) X + isgn X op(B) = scale C; the same as trsyl, which is blocked too.",
)
  .with(sylvesterEquation)
  .inReal(
    fragment()
      .workspace('iwork', 'integer')
      .integer('liwork', 'The size of iwork: any will do. With -1, iwork(1) gets a sufficient one.')
      .queries(({ liwork }) => liwork === -1)
      .answers('iwork', () => [4]),
  )
  .workspace('swork', 'real')
  .integer('ldswork', 'The rows of swork: any number will do. With -1, swork(1:2) get sufficient rows and columns.')
  .queries(({ ldswork }) => ldswork === -1)
  .answers('swork', () => [2, 3])
  .info('1 if the equation was nearly singular, and has been perturbed.')
  .blocked(SYLVESTER_LEAF)
  .runs(({ trana, tranb, isgn, a, b, c }) => trsyl(trana !== 'N', tranb !== 'N', isgn, a, b, c));
