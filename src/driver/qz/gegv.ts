import { routine } from '../../core/routine';
import { simpleEigenproblem } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sgegv', d: 'dgegv', c: 'cgegv', z: 'zgegv' },
  'The deprecated name of ggev: the eigenvalues and eigenvectors of a pair (A, B).',
)
  .with(simpleEigenproblem)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
