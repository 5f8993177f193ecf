/** The arguments that the routines on triangular matrices have in common. */
import { operation, order } from '../../core/arguments';
import { fragment } from '../../core/routine';
import { errorBounds, estimatorWork, givenRightHandSides } from '../refinement/arguments';

export const triangleSide = fragment().flag('uplo', 'UL', "A is upper ('U') or lower ('L') triangular.");

export const unitDiagonal = fragment().flag('diag', 'NU', "The diagonal of A is stored ('N') or taken as ones ('U').");

/** UPLO, DIAG and N. */
export const triangular = fragment().with(triangleSide).with(unitDiagonal).with(order);

/** UPLO, TRANS, DIAG and N. */
export const triangularSystem = fragment().with(triangleSide).with(operation).with(unitDiagonal).with(order);

export const INVERTED = 'A; afterwards its inverse.';
export const ZERO_ON_DIAGONAL = 'i > 0 if A(i,i) is the first diagonal element that is zero; nothing is then computed.';

/** B, LDB, X, LDX, FERR, BERR, the workspace and INFO of trrfs and its kin. */
export const boundedSolutions = fragment<{ n: number; nrhs: number }>()
  .with(givenRightHandSides)
  .matrix('x', 'ldx', 'in', ({ n, nrhs }) => [n, nrhs], 'The computed X.')
  .with(errorBounds)
  .with(estimatorWork)
  .info();

/** UPLO, TRANS, DIAG, NORMIN and N of latrs and its kin. */
export const guardedSystem = fragment()
  .with(triangleSide)
  .with(operation)
  .with(unitDiagonal)
  .flag('normin', 'NY', "Whether cnorm is to be computed ('N') or is given ('Y').")
  .with(order);

export const columnNorms = fragment<{ n: number; normin: 'N' | 'Y' }>().realVector(
  'cnorm',
  'inout',
  ({ n }) => n,
  "With normin = 'N', gets the sum of |re| + |im| over each column of A, less its diagonal. The solve does not need it.",
  { used: ({ normin }) => normin === 'N', reads: () => false },
);

/** X, SCALE, CNORM and INFO. */
export const guardedSolution = fragment<{ n: number; normin: 'N' | 'Y' }>()
  .vector('x', 'inout', ({ n }) => n, 'b; afterwards x.')
  .output('scale', 'real', 'The power of two s <= 1; or 0, and then x is a null vector of op(A), exact or to rounding.')
  .with(columnNorms)
  .info();
