import { routine } from '../../core/routine';
import { simpleEigenproblem } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sggev', d: 'dggev', c: 'cggev', z: 'zggev' },
  'Computes the eigenvalues alpha / beta of a pair (A, B), and its left and right eigenvectors.',
)
  .with(simpleEigenproblem)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
