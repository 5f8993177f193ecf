import { routine } from '../../core/routine';
import { FACTOR_INVERTED, SINGULAR_FACTOR } from '../cholesky/arguments';
import { potri } from '../cholesky/potri';
import { rectangle, storedRectangle } from './arguments';

routine(
  { s: 'spftri', d: 'dpftri', c: 'cpftri', z: 'zpftri' },
  'Inverts a matrix in RFP storage from its factor of pftrf.',
)
  .with(storedRectangle)
  .with(rectangle('a', 'inout', FACTOR_INVERTED))
  .info(SINGULAR_FACTOR)
  .runs(({ uplo, a }) => ({ info: potri(uplo, a) }));
