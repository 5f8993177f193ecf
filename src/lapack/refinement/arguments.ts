/** The arguments of the routines that equilibrate, estimate a condition number or refine, for every kind of matrix. */
import type { Band } from '../../core/band';
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { type Declaration, fragment } from '../../core/routine';
import type { Vector } from '../../core/views';

type Order = { n: number };
type Systems = Order & { nrhs: number };

// Storage

export const bandwidths = fragment().size('kl', 'The subdiagonals of A.').size('ku', 'The superdiagonals of A.');

export const halfBandwidth = fragment().size('kd', "The superdiagonals ('U') or subdiagonals ('L') of A.");

/** The `uplo` triangle of an n x n band matrix, and its leading dimension. */
export function bandTriangle<Name extends string>(
  name: Name,
  intent: Intent,
  doc: string,
  hermitian = false,
): Declaration<unknown, Named<Name, Band>, unknown> {
  return fragment<Order & { uplo: 'U' | 'L'; kd: number }>().band(
    name,
    `ld${name}`,
    intent,
    ({ uplo, n, kd }) => [n, n, uplo === 'U' ? 0 : kd, uplo === 'U' ? kd : 0],
    doc,
    { hermitian },
  );
}

/** WORK, and then IWORK in s and d or RWORK in c and z. */
export const estimatorWork = fragment()
  .workspace('work')
  .workspace('iwork', 'integer', { only: 'real' })
  .workspace('rwork', 'real', { only: 'complex' });

// Condition

export const conditionNorm = fragment().flag('norm', '1OI', "The 1-norm ('1' or 'O') or the infinity-norm ('I').");

export const conditionEstimate = fragment().output(
  'rcond',
  'real',
  'An estimate of 1 / (|A| |A^-1|), which is seldom more than 3 times too large; 0 if A is singular.',
);

/** ANORM and RCOND. */
export const conditionFromNorm = fragment()
  .real('anorm', 'The norm of A itself; the 1-norm, unless an option names another.')
  .require('anorm', ({ anorm }) => !(anorm < 0), 'at least 0')
  .with(conditionEstimate);

// Refinement

export const givenRightHandSides = fragment<Systems>().matrix('b', 'ldb', 'in', ({ n, nrhs }) => [n, nrhs], 'B.');

/** FERR and BERR. */
export const errorBounds = fragment<Systems>()
  .realVector(
    'ferr',
    'out',
    ({ nrhs }) => nrhs,
    'For each column of X, an estimated bound on its largest error, relative to its largest element.',
  )
  .realVector(
    'berr',
    'out',
    ({ nrhs }) => nrhs,
    'For each column of X, the least relative change in the elements of A and B that makes it exact.',
  );

/** B, LDB, X, LDX, FERR and BERR of a ?rfs. */
export const refinedSolutions = fragment<Systems>()
  .with(givenRightHandSides)
  .matrix('x', 'ldx', 'inout', ({ n, nrhs }) => [n, nrhs], 'The computed X; afterwards the improved one.')
  .with(errorBounds);

export const solution = fragment<Systems>().matrix('x', 'ldx', 'out', ({ n, nrhs }) => [n, nrhs], 'The solution X.');

/** X, LDX, RCOND, FERR and BERR of a ?svx. */
export const expertSolutions = fragment<Systems>().with(solution).with(conditionEstimate).with(errorBounds);

export const NEARLY_SINGULAR = 'n + 1 if rcond is below the unit roundoff; X and its bounds are computed all the same.';

// Equilibration

const AMAX = 'The largest element of A, measured as |re| + |im|.';

/** The outputs of geequ and its kin. */
export const generalScaling = fragment<Order & { m: number }>()
  .realVector('r', 'out', ({ m }) => m, 'The factors on the rows, unless a row is zero.', { used: ({ n }) => n > 0 })
  .realVector('c', 'out', ({ n }) => n, 'The factors on the columns, if INFO = 0.', { used: ({ m }) => m > 0 })
  .output(
    'rowcnd',
    'real',
    'The least r over the largest. From 0.1 on, and with a moderate amax, R is not worth applying.',
  )
  .output('colcnd', 'real', 'The least c over the largest. From 0.1 on, C is not worth applying.')
  .output('amax', 'real', AMAX)
  .info('i <= m if row i is the first that is zero; m + j if no row is, but column j is.');

/** The outputs of poequ and its kin. */
export const diagonalScaling = fragment<Order>()
  .realVector('s', 'out', ({ n }) => n, 'The factors on the rows and columns, if INFO = 0.')
  .output(
    'scond',
    'real',
    'The root of the least diagonal element over the largest. From 0.1 on, and with a moderate amax, S is not worth applying.',
  )
  .output('amax', 'real', 'The largest diagonal element of A.')
  .info('i > 0 if A(i,i) is the first diagonal element that is not positive.');

/** What laqge and laqgb take after the matrix. */
export const givenGeneralScaling = fragment<Order & { m: number }>()
  .realVector('r', 'in', ({ m }) => m, 'The factors on the rows.', { used: ({ n }) => n > 0 })
  .realVector('c', 'in', ({ n }) => n, 'The factors on the columns.', { used: ({ m }) => m > 0 })
  .real(
    'rowcnd',
    'The least r over the largest. R is applied if this is below 0.1, or amax is near overflow or underflow.',
  )
  .real('colcnd', 'The least c over the largest. C is applied if this is below 0.1.')
  .real('amax', AMAX)
  .outputFlag('equed', 'NRCB', "A is now A ('N'), R A ('R'), A C ('C') or R A C ('B').")
  .sample({ rowcnd: 0.05, colcnd: 0.05 });

/** What laqsy and its kin take before the matrix. */
export const scaledTriangle = fragment()
  .flag('uplo', 'UL', "'U' if the upper triangle of A is stored, any other letter for the lower.", { otherwise: 'L' })
  .count('n', 'The order of A.');

/** What they take after it. */
export const givenDiagonalScaling = fragment<Order>()
  .realVector('s', 'in', ({ n }) => n, 'The factors on the rows and columns.')
  .real(
    'scond',
    'The least s over the largest. S is applied if this is below 0.1, or amax is near overflow or underflow.',
  )
  .real('amax', AMAX)
  .outputFlag('equed', 'NY', "A is now A ('N') or S A S ('Y').")
  .sample({ scond: 0.05 });

export const SCALED = 'A; afterwards as equed says.';

/** A packed triangle as the vector that it is, for a routine that runs in place. */
export function packedArray<Name extends string>(
  name: Name,
  intent: Intent,
  doc: string,
): Declaration<unknown, Named<Name, Vector>, unknown> {
  return fragment<Order>().vector(name, intent, ({ n }) => (n * (n + 1)) / 2, `${doc} Its columns follow one another.`);
}
