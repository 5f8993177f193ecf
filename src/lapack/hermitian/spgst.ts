import { packed } from '../../core/arguments';
import { routine } from '../../core/routine';
import { CHOLESKY, CONGRUENT, congruence } from './arguments';
import { sygst } from './sygst';

routine(
  { s: 'sspgst', d: 'dspgst', c: 'chpgst', z: 'zhpgst' },
  'Turns a packed definite generalized eigenproblem into a standard one, C y = lambda y, with the factor of B from pptrf.',
)
  .with(congruence)
  .with(packed('ap', 'inout', CONGRUENT, true))
  .with(packed('bp', 'in', CHOLESKY, true))
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ itype, uplo, ap, bp }) => sygst(itype, uplo, ap, bp));
