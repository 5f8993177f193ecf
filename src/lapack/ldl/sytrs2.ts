import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { FACTORS, type Whole, pivotsIn, stored, systemSizes } from './arguments';
import { fromProduct, solve } from './method/factors';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'in', FACTORS, symmetry))
    .with(pivotsIn('Bunch-Kaufman'))
    .with(rightHandSides)
    .workspace('work')
    .info()
    .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, ipiv, b }) => solve(fromProduct(symmetry, 'Bunch-Kaufman', uplo, a, ipiv), b));
}

routine(
  { s: 'ssytrs2', d: 'dsytrs2', c: 'csytrs2', z: 'zsytrs2' },
  'Solves A X = B for a symmetric A with the factors of sytrf. It is the same as sytrs, and never writes to A.',
).with(declaration('T'));

routine(
  { c: 'chetrs2', z: 'zhetrs2' },
  'Solves A X = B for a Hermitian A with the factors of hetrf. It is the same as hetrs, and never writes to A.',
).with(declaration('C'));
