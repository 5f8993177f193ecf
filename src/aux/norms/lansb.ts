import { routine } from '../../core/routine';
import { bandStorage, normResult, triangleFlags } from './arguments';
import { hermitianNorm, symmetricNorm } from './method/band-norms';

routine({ s: 'slansb', d: 'dlansb', c: 'clansb', z: 'zlansb' }, 'A norm of a symmetric band matrix.')
  .with(triangleFlags)
  .with(bandStorage)
  .with(normResult)
  .runs(({ norm, ab }) => symmetricNorm(norm, ab));

routine({ c: 'clanhb', z: 'zlanhb' }, 'A norm of a Hermitian band matrix, whose diagonal counts as real.')
  .with(triangleFlags)
  .with(bandStorage)
  .with(normResult)
  .runs(({ norm, ab }) => hermitianNorm(norm, ab));
