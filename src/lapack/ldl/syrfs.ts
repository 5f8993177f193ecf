import { fragment, routine } from '../../core/routine';
import { estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { FACTORS, type Storage, type Whole, pivotsIn, stored, systemSizes } from './arguments';
import { fromProduct } from './method/factors';
import type { Symmetry } from './method/symmetry';
import { asSystem } from './method/system';

export function refinement(symmetry: Symmetry, storage: Storage): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'in', 'A triangle of A.', symmetry, storage))
    .with(stored('af', 'in', FACTORS, symmetry, storage))
    .with(pivotsIn('Bunch-Kaufman'))
    .with(refinedSolutions)
    .with(estimatorWork)
    .info()
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, af, ipiv, b, x, ferr, berr }) =>
      refine(asSystem(a, fromProduct(symmetry, 'Bunch-Kaufman', uplo, af, ipiv)), { b, x, ferr, berr }),
    );
}

routine(
  { s: 'ssyrfs', d: 'dsyrfs', c: 'csyrfs', z: 'zsyrfs' },
  'Refines the solutions of A X = B for a symmetric A, given the factors of sytrf, and bounds their errors.',
).with(refinement('T', 'full'));

routine(
  { c: 'cherfs', z: 'zherfs' },
  'Refines the solutions of A X = B for a Hermitian A, given the factors of hetrf, and bounds their errors.',
).with(refinement('C', 'full'));
