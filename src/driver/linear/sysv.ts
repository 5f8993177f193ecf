import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { FACTORED, SINGULAR, type Whole, factorWork, pivotsOut, stored, systemSizes } from '../../lapack/ldl/arguments';
import { fromProduct, solve } from '../../lapack/ldl/method/factors';
import type { PivotRule } from '../../lapack/ldl/method/steps';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { sytrf } from '../../lapack/ldl/sytrf';

export function sysv(
  symmetry: Symmetry,
  rule: PivotRule,
  uplo: 'U' | 'L',
  a: Matrix,
  ipiv: Int32Array,
  b: Matrix,
): number {
  const info = sytrf(symmetry, rule, uplo, a, ipiv);
  if (info === 0) solve(fromProduct(symmetry, rule, uplo, a, ipiv), b);
  return info;
}

export function driver(symmetry: Symmetry, rule: PivotRule): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'inout', FACTORED, symmetry))
    .with(pivotsOut(rule))
    .with(rightHandSides)
    .with(factorWork)
    .info(`${SINGULAR} B is then left as it is.`)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, ipiv, b }) => ({ info: sysv(symmetry, rule, uplo, a, ipiv, b) }));
}

routine(
  { s: 'ssysv', d: 'dsysv', c: 'csysv', z: 'zsysv' },
  'Solves A X = B for a symmetric A by the factorization of sytrf.',
).with(driver('T', 'Bunch-Kaufman'));

routine({ c: 'chesv', z: 'zhesv' }, 'Solves A X = B for a Hermitian A by the factorization of hetrf.').with(
  driver('C', 'Bunch-Kaufman'),
);
