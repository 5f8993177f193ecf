import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { type Whole, splitFactors, systemSizes } from './arguments';
import { fromTriangle, solve } from './method/factors';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(splitFactors(symmetry, 'in'))
    .with(rightHandSides)
    .info()
    .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, e, ipiv, b }) => solve(fromTriangle(symmetry, uplo, a, e, ipiv), b));
}

routine(
  { s: 'ssytrs_3', d: 'dsytrs_3', c: 'csytrs_3', z: 'zsytrs_3' },
  'Solves A X = B for a symmetric A with the factors of sytrf_rk. It does not test for singularity.',
).with(declaration('T'));

routine(
  { c: 'chetrs_3', z: 'zhetrs_3' },
  'Solves A X = B for a Hermitian A with the factors of hetrf_rk. It does not test for singularity.',
).with(declaration('C'));
