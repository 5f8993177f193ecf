import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { fullStorage, normResult, triangleFlags } from './arguments';
import { hermitianNorm, symmetricNorm } from './method/band-norms';

routine({ s: 'slansy', d: 'dlansy', c: 'clansy', z: 'zlansy' }, 'A norm of a symmetric matrix.')
  .with(triangleFlags)
  .with(fullStorage)
  .with(normResult)
  .runs(({ norm, uplo, a }) => symmetricNorm(norm, fullTriangle(uplo, a)));

routine({ c: 'clanhe', z: 'zlanhe' }, 'A norm of a Hermitian matrix, whose diagonal counts as real.')
  .with(triangleFlags)
  .with(fullStorage)
  .with(normResult)
  .runs(({ norm, uplo, a }) => hermitianNorm(norm, fullTriangle(uplo, a)));
