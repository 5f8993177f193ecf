import { lacpy } from '../../aux/storage/lacpy';
import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { FACTORED, SINGULAR, type Whole, factorWork, pivotsOut, stored } from './arguments';
import { eliminate } from './method/diagonal-pivoting';
import { firstZeroPivot } from './method/factors';
import { type PivotRule, cloneInStepOrder, emptySteps, inStepOrder, writePivots } from './method/steps';
import type { Symmetry } from './method/symmetry';
import { LDL_PANEL } from './tuning';

/** It may overwrite the other triangle. Returns 0, or the row, counted from 1, of the first pivot that is zero. */
export function sytrf(symmetry: Symmetry, rule: PivotRule, uplo: 'U' | 'L', a: Matrix, ipiv: Int32Array): number {
  const steps = emptySteps(a.cols);
  const start = mark();
  const l = uplo === 'U' ? cloneInStepOrder(uplo, a) : a;
  eliminate(symmetry, rule, uplo === 'U', l, steps);
  if (l !== a) lacpy('L', l, inStepOrder(uplo, a));
  release(start);
  writePivots(rule, uplo, steps, ipiv);
  return firstZeroPivot({ uplo, l: inStepOrder(uplo, a), steps });
}

export function factorization(symmetry: Symmetry, rule: PivotRule): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'inout', FACTORED, symmetry))
    .with(pivotsOut(rule))
    .with(factorWork)
    .info(SINGULAR)
    .blocked(LDL_PANEL)
    .runs(({ uplo, a, ipiv }) => ({ info: sytrf(symmetry, rule, uplo, a, ipiv) }));
}

routine(
  { s: 'ssytrf', d: 'dsytrf', c: 'csytrf', z: 'zsytrf' },
  'Factors a symmetric matrix as A = U D U^T or A = L D L^T with the pivots of Bunch and Kaufman. U and L are products of interchanges and unit triangles, and D has diagonal blocks of order 1 and 2.',
).with(factorization('T', 'Bunch-Kaufman'));

routine(
  { c: 'chetrf', z: 'zhetrf' },
  'Factors a Hermitian matrix as A = U D U^H or A = L D L^H with the pivots of Bunch and Kaufman. U and L are products of interchanges and unit triangles, and D has diagonal blocks of order 1 and 2.',
).with(factorization('C', 'Bunch-Kaufman'));
