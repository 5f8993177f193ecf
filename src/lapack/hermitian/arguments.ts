/** The arguments that the reductions of Hermitian matrices have in common, with each other and with the drivers. */
import { storedTriangle, uplo } from '../../core/arguments';
import type { Band } from '../../core/band';
import { type Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';

type Triangle = { uplo: 'U' | 'L'; n: number };

export const HERMITIAN = COMPLEX ? 'Hermitian' : 'symmetric';
export const REFLECTORS = 'The reflectors, as the reduction left them.';
export const REDUCED = 'A triangle of A; afterwards that of T, and beyond it the reflectors.';

export const tridiagonalResult = fragment<{ n: number }>()
  .realVector('d', 'out', ({ n }) => n, 'The diagonal of T.')
  .realVector('e', 'out', ({ n }) => n - 1, 'The n - 1 elements beside it.');

export const reductionResult = fragment<{ n: number }>()
  .remarks(
    "Each reflector is H(i) = I - tau(i) v v^H. For 'L', Q = H(1) ... H(n-1), and v is i zeros, a one and A(i+2:n, i). For 'U', Q = H(n-1) ... H(1), and v is A(1:i-1, i+1), a one and zeros.",
  )
  .with(tridiagonalResult)
  .vector('tau', 'out', ({ n }) => n - 1, 'The coefficients of the reflectors.');

export const givenCoefficients = fragment<{ n: number }>().vector('tau', 'in', ({ n }) => n - 1, 'Their coefficients.');

export const multiplication = fragment()
  .flag('side', 'LR', "Multiplies C from the left ('L') or the right ('R').")
  .with(uplo)
  .flag('trans', COMPLEX ? 'NC' : 'NT', `Applies Q ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`)
  .size('m', 'Rows of C.')
  .size('n', 'Columns of C.');

export const multiplied = fragment<{ side: 'L' | 'R'; m: number; n: number }>()
  .vector('tau', 'in', ({ side, m, n }) => (side === 'L' ? m : n) - 1, 'Their coefficients.')
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.')
  .workspace('work')
  .skips(({ m, n }) => m === 0 || n === 0);

export const reducedBand = fragment()
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'inout', 'A triangle of A; afterwards its first two diagonals are those of T.', true));

/** The widths of a banded pencil, and its A. */
export function pencilBand(doc: string): Declaration<Triangle & { kb: number }, { ab: Band }, unknown> {
  return fragment()
    .with(storedTriangle)
    .size('ka', 'The diagonals of A on either side of the main one.')
    .size('kb', 'Those of B.')
    .require(
      'kb',
      ({ ka, kb }) => kb <= ka,
      ({ ka }) => `at most ka = ${ka}`,
    )
    .band('ab', 'ldab', 'inout', ({ uplo, n, ka }) => [n, n, uplo === 'L' ? ka : 0, uplo === 'U' ? ka : 0], doc, {
      hermitian: true,
    });
}

export const problemType = fragment()
  .integer('itype', 'The problem is A x = lambda B x (1), A B x = lambda x (2) or B A x = lambda x (3).')
  .require('itype', ({ itype }) => itype >= 1 && itype <= 3, '1, 2 or 3');

export const CONGRUENT = 'A triangle of A; afterwards that of C.';
export const CHOLESKY = "The Cholesky factor of B, U ('U') or L ('L').";

export const congruence = fragment()
  .remarks('C is U^-H A U^-1 or L^-1 A L^-H for itype = 1, and otherwise U A U^H or L^H A L.')
  .with(problemType)
  .with(storedTriangle);

export const noReflectors = fragment().flag('vect', 'N', "Must be 'N': the second stage is not recorded.");
