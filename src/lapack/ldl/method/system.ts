/** A factorization as condition estimates and refinement see it. */
import { fullTriangle } from '../../../core/band';
import { COMPLEX, abs1 } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { copy } from '../../../kernels/copy';
import { reciprocalCondition } from '../../refinement/method/condition';
import { type Factors, type System, holdsNaN, symmetricSystem } from '../../refinement/method/system';
import { type Ldl, firstZeroPivot, solve } from './factors';

function asFactors(ldl: Ldl): Factors {
  const { symmetry, l, e, steps } = ldl;
  return {
    order: l.cols,
    solve(trans, b): void {
      // The adjoint of a symmetric matrix is its conjugate.
      const conjugates = COMPLEX && symmetry === 'T' && trans === 'C';
      if (conjugates) copy(b.conjugate(), b);
      solve(ldl, b);
      if (conjugates) copy(b.conjugate(), b);
    },
    holdsNaN: () =>
      holdsNaN(fullTriangle('L', l)) || steps.sizes.some((size, k) => size === 2 && Number.isNaN(abs1(e.get(k)))),
  };
}

export function conditionOfLdl(ldl: Ldl, anorm: number): { rcond: number } {
  return { rcond: firstZeroPivot(ldl) > 0 ? 0 : reciprocalCondition('1', asFactors(ldl), anorm) };
}

export function asSystem(a: Matrix, ldl: Ldl): System {
  return symmetricSystem(ldl.symmetry, fullTriangle(ldl.uplo, a), asFactors(ldl));
}
