import { packed, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { FACTOR_INVERTED, SINGULAR_FACTOR } from './arguments';
import { potri } from './potri';

routine({ s: 'spptri', d: 'dpptri', c: 'cpptri', z: 'zpptri' }, 'Inverts a packed matrix from its factor of pptrf.')
  .with(storedTriangle)
  .with(packed('ap', 'inout', FACTOR_INVERTED))
  .info(SINGULAR_FACTOR)
  .runs(({ uplo, ap }) => ({ info: potri(uplo, ap) }));
