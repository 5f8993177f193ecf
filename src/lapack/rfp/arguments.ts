import { storedTriangle } from '../../core/arguments';
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';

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
