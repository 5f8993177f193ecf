import { routine } from '../../core/routine';
import { bandStorage, normResult, triangularFlags } from './arguments';
import { triangularNorm } from './method/band-norms';

routine({ s: 'slantb', d: 'dlantb', c: 'clantb', z: 'zlantb' }, 'A norm of a triangular band matrix.')
  .with(triangularFlags)
  .with(bandStorage)
  .with(normResult)
  .runs(({ norm, diag, ab }) => triangularNorm(norm, diag, ab));
