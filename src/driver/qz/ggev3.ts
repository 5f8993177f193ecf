import { routine } from '../../core/routine';
import { simpleEigenproblem } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sggev3', d: 'dggev3', c: 'cggev3', z: 'zggev3' },
  'The eigenvalues and eigenvectors of a pair (A, B), exactly as ggev computes them.',
)
  .with(simpleEigenproblem)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
