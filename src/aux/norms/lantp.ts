import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { packedStorage, normResult, triangularFlags } from './arguments';
import { triangularNorm } from './method/band-norms';

routine({ s: 'slantp', d: 'dlantp', c: 'clantp', z: 'zlantp' }, 'A norm of a triangular matrix in packed storage.')
  .with(triangularFlags)
  .with(packedStorage)
  .with(normResult)
  .runs(({ norm, uplo, diag, n, ap }) => triangularNorm(norm, diag, packedTriangle(uplo, n, ap)));
