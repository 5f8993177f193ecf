import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { FACTORED, SINGULAR, type Whole, pivotsOut, stored, systemSizes } from '../../lapack/ldl/arguments';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { sysv } from './sysv';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'inout', FACTORED, symmetry, 'packed'))
    .with(pivotsOut('Bunch-Kaufman'))
    .with(rightHandSides)
    .info(`${SINGULAR} B is then left as it is.`)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, ipiv, b }) => ({ info: sysv(symmetry, 'Bunch-Kaufman', uplo, a, ipiv, b) }));
}

routine(
  { s: 'sspsv', d: 'dspsv', c: 'cspsv', z: 'zspsv' },
  'Solves A X = B for a packed symmetric A by the factorization of sptrf.',
).with(declaration('T'));

routine({ c: 'chpsv', z: 'zhpsv' }, 'Solves A X = B for a packed Hermitian A by the factorization of hptrf.').with(
  declaration('C'),
);
