/** The texts that the routines of Cholesky factorizations have in common. */
import { COMPLEX } from '../../core/scalar';

export const DEFINITE = `${COMPLEX ? 'Hermitian' : 'symmetric'} positive definite`;
export const FACTORED = "A triangle of A; afterwards U ('U') or L ('L').";
export const INDEFINITE =
  'i > 0 if the leading block of order i is the first that is not positive definite, or gives NaN.';
