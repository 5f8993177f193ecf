import { square, storedTriangle } from '../../core/arguments';
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';

type Layout = { transr: string; uplo: 'U' | 'L'; n: number };

export const transr = fragment().flag(
  'transr',
  COMPLEX ? 'NC' : 'NT',
  `The rectangle is stored as it is ('N') or as its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`,
);

export const adjointOperation = fragment().flag(
  'trans',
  COMPLEX ? 'NC' : 'NT',
  `op(A) is A ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`,
);

/** TRANSR, UPLO and N. */
export const storedRectangle = fragment().with(transr).with(storedTriangle);

/** The `uplo` triangle of an n x n matrix in RFP storage. */
export function rectangle<Name extends string>(
  name: Name,
  intent: Intent,
  doc: string,
  hermitian = false,
): Declaration<unknown, Named<Name, Matrix>, unknown> {
  return fragment<Layout>().rfp(
    name,
    intent,
    ({ n, uplo, transr }) => [n, uplo, transr],
    `${doc} It is in RFP storage.`,
    { hermitian },
  );
}

export const SOURCE = 'The triangle.';
export const TARGET = 'Its copy.';

// The conversions run in place, and so take each kind of storage as the array that it is.

export function fullArray(intent: 'in' | 'out'): Declaration<unknown, { a: Matrix }, unknown> {
  return square('a', intent, `${intent === 'in' ? SOURCE : TARGET} The other triangle is not referenced.`);
}

export function rfpArray(intent: 'in' | 'out'): Declaration<unknown, { arf: Vector }, unknown> {
  return fragment<{ n: number }>().vector(
    'arf',
    intent,
    ({ n }) => (n * (n + 1)) / 2,
    `${intent === 'in' ? SOURCE : TARGET} It is in RFP storage.`,
  );
}
