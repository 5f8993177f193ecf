/** The arguments of the expert drivers that can equilibrate. */
import type { Named } from '../../core/declaration/options';
import { type Declaration, fragment } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { NEARLY_SINGULAR, estimatorWork, expertSolutions } from '../../lapack/refinement/arguments';
import type { Fact } from './method/equilibrated';

type Job = { fact: Fact };
type Systems = Job & { n: number; nrhs: number };

export const factorOption = fragment().flag(
  'fact',
  'NEF',
  "Factor A ('N'); equilibrate it if that is worth it, and then factor it ('E'); or take the given factors ('F').",
);

export const EQUILIBRATED =
  "A, which with fact = 'F' is scaled already as equed says; afterwards it is so in any case.";
export const GIVEN_OR_MADE = "Of the scaled A; an input if fact = 'F', and else an output.";

/** The options of A, and of its factors. */
export const whenEquilibrated = { stores: ({ fact }: Job): boolean => fact === 'E', partial: true } as const;
export const givenOrMade = {
  reads: ({ fact }: Job): boolean => fact === 'F',
  stores: ({ fact }: Job): boolean => fact !== 'F',
};

function allPositive(values: ArrayLike<number>, count: number): boolean {
  for (let i = 0; i < count; i++) if (!(values[i] > 0)) return false;
  return true;
}

/** Scale factors that apply if EQUED is one of two letters. */
function scaleFactors<Name extends string>(
  name: Name,
  letter: string,
  other: string,
  doc: string,
): Declaration<Named<Name, ArrayLike<number>>, Named<Name, RealVector>, unknown> {
  return fragment<Systems & { equed: string }>().realVector(
    name,
    'inout',
    ({ n }) => n,
    `${doc} An input if fact = 'F'.`,
    {
      ...givenOrMade,
      used: ({ fact, equed }) => fact === 'E' || (fact === 'F' && (equed === letter || equed === other)),
    },
  );
}

const scaledRightHandSides = fragment<Systems>().matrix(
  'b',
  'ldb',
  'inout',
  ({ n, nrhs }) => [n, nrhs],
  'B; afterwards scaled as the rows of op(A) are.',
  { stores: ({ fact }) => fact !== 'N', partial: true },
);

/** What gesvx and gbsvx take after the factors. */
export const generalExpertTail = fragment<Systems>()
  .pivots('ipiv', 'inout', ({ n }) => n, 'rows', `The pivots. ${GIVEN_OR_MADE}`, givenOrMade)
  .updatedFlag(
    'equed',
    'NRCB',
    "The scaled A is A ('N'), R A ('R'), A C ('C') or R A C ('B'). An input if fact = 'F'.",
    {
      reads: ({ fact }) => fact === 'F',
    },
  )
  .with(scaleFactors('r', 'R', 'B', 'The factors on the rows.'))
  .require('r', ({ equed, r, n }) => equed === 'N' || equed === 'C' || allPositive(r, n), 'positive')
  .with(scaleFactors('c', 'C', 'B', 'The factors on the columns.'))
  .require('c', ({ equed, c, n }) => equed === 'N' || equed === 'R' || allPositive(c, n), 'positive')
  .with(scaledRightHandSides)
  .with(expertSolutions)
  .workspace('work', 'scalar', { only: 'complex' })
  .realVector(
    'growth',
    'out',
    () => 1,
    'Its first element gets the largest element of the scaled A over that of U, in the columns up to the first zero pivot. If that is far below 1, X, rcond and ferr are in doubt.',
  )
  .spells({ growth: ['work', 'work', 'rwork', 'rwork'] })
  .workspace('iwork', 'integer', { only: 'real' })
  .info(
    `i <= n if U(i,i) is the first pivot that is exactly zero; rcond is then 0, and X is not computed. ${NEARLY_SINGULAR}`,
  );

/** What posvx, ppsvx and pbsvx take after the factor. */
export const definiteExpertTail = fragment<Systems>()
  .updatedFlag('equed', 'NY', "The scaled A is A ('N') or S A S ('Y'). An input if fact = 'F'.", {
    reads: ({ fact }) => fact === 'F',
  })
  .with(scaleFactors('s', 'Y', 'Y', 'The factors on the rows and columns.'))
  .require('s', ({ equed, s, n }) => equed === 'N' || allPositive(s, n), 'positive')
  .with(scaledRightHandSides)
  .with(expertSolutions)
  .with(estimatorWork)
  .info(
    `i <= n if the leading block of order i is the first that is not positive definite, or gives NaN; rcond is then 0, and X is not computed. ${NEARLY_SINGULAR}`,
  );
