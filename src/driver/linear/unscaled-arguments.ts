/** The arguments of the expert drivers that do not equilibrate. */
import { fragment } from '../../core/routine';
import { NEARLY_SINGULAR } from '../../lapack/refinement/arguments';
import { givenOrMade } from './expert-arguments';

export const factorOrTake = fragment().flag('fact', 'NF', "Factor A ('N'), or take the given factors ('F').");

export const EITHER_WAY = "An input if fact = 'F', and else an output.";
export const NO_SOLUTION = `rcond is then 0, and X is not computed. ${NEARLY_SINGULAR}`;

export const INDEFINITE_FACTORS = `D and the multipliers. ${EITHER_WAY}`;
export const INDEFINITE_FAILURE = `i <= n if the 1 x 1 pivot D(i,i) is exactly zero; ${NO_SOLUTION}`;
export const indefinitePivots = fragment<{ n: number; fact: 'N' | 'F' }>().pivots(
  'ipiv',
  'inout',
  ({ n }) => n,
  'pairs',
  `The pivots. ${EITHER_WAY}`,
  givenOrMade,
);
