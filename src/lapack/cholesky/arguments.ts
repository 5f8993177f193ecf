/** The texts that the routines of Cholesky factorizations have in common. */
import { COMPLEX } from '../../core/scalar';

export const DEFINITE = `${COMPLEX ? 'Hermitian' : 'symmetric'} positive definite`;
export const FACTORED = "A triangle of A; afterwards U ('U') or L ('L').";
export const INDEFINITE =
  'i > 0 if the leading block of order i is the first that is not positive definite, or gives NaN.';

export const FACTOR = "The U ('U') of A = U^H U, or the L ('L') of A = L L^H.";
export const FACTOR_INVERTED = "The factor U ('U') or L ('L'); afterwards that triangle of the inverse of A.";
export const SINGULAR_FACTOR =
  'i > 0 if element (i,i) of the factor is the first that is zero; nothing is then computed.';
