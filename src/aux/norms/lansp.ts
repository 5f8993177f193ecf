import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { packedStorage, normResult, triangleFlags } from './arguments';
import { hermitianNorm, symmetricNorm } from './method/band-norms';

routine({ s: 'slansp', d: 'dlansp', c: 'clansp', z: 'zlansp' }, 'A norm of a symmetric matrix in packed storage.')
  .with(triangleFlags)
  .with(packedStorage)
  .with(normResult)
  .runs(({ norm, uplo, n, ap }) => symmetricNorm(norm, packedTriangle(uplo, n, ap)));

routine({ c: 'clanhp', z: 'zlanhp' }, 'A norm of a Hermitian matrix in packed storage, whose diagonal counts as real.')
  .with(triangleFlags)
  .with(packedStorage)
  .with(normResult)
  .runs(({ norm, uplo, n, ap }) => hermitianNorm(norm, packedTriangle(uplo, n, ap)));
