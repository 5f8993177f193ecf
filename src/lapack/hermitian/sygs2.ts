import { triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { CHOLESKY, CONGRUENT, congruence } from './arguments';
import { sygst } from './sygst';

routine({ s: 'ssygs2', d: 'dsygs2', c: 'chegs2', z: 'zhegs2' }, 'The same as sygst (hegst in complex).')
  .with(congruence)
  .with(triangle('a', 'inout', CONGRUENT, true))
  .with(triangle('b', 'in', CHOLESKY, true))
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ itype, uplo, a, b }) => sygst(itype, uplo, a, b));
