/** The arguments that many families share. */
import type { Named } from './declaration/options';
import type { Intent } from './declaration/signature';
import { type Declaration, fragment } from './routine';
import type { Matrix } from './views';

type Order = { n: number };
type Triangle = Order & { uplo: 'U' | 'L' };
type WithMatrix<Name extends string> = Declaration<unknown, Named<Name, Matrix>, unknown>;

export const dimensions = fragment().size('m', 'Rows of A.').size('n', 'Columns of A.');

export const order = fragment().size('n', 'The order of A.');

export const uplo = fragment().flag(
  'uplo',
  'UL',
  "Whether the upper ('U') or the lower ('L') triangle of A is stored.",
);

export const storedTriangle = fragment().with(uplo).with(order);

export const operation = fragment().flag(
  'trans',
  'NTC',
  "op(A) is A ('N'), its transpose ('T') or its conjugate transpose ('C').",
);

export const columnCount = fragment().size('nrhs', 'The number of right-hand sides, which are the columns of B.');

export const rightHandSides = fragment<Order & { nrhs: number }>().matrix(
  'b',
  'ldb',
  'inout',
  ({ n, nrhs }) => [n, nrhs],
  'B; afterwards the solution X.',
);

/** An n x n matrix, and its leading dimension. */
export function square<Name extends string>(name: Name, intent: Intent, doc: string): WithMatrix<Name> {
  return fragment<Order>().matrix(name, `ld${name}`, intent, ({ n }) => [n, n], doc);
}

/** The `uplo` triangle of an n x n matrix, and its leading dimension. See `hermitian` among the options of an array. */
export function triangle<Name extends string>(
  name: Name,
  intent: Intent,
  doc: string,
  hermitian = false,
): WithMatrix<Name> {
  return fragment<Triangle>().matrix(name, `ld${name}`, intent, ({ n }) => [n, n], doc, {
    part: ({ uplo }) => uplo,
    hermitian,
  });
}

/** The same triangle, packed. */
export function packed<Name extends string>(
  name: Name,
  intent: Intent,
  doc: string,
  hermitian = false,
): WithMatrix<Name> {
  return fragment<Triangle>().packed(
    name,
    intent,
    ({ n, uplo }) => [n, uplo],
    `${doc} Its columns follow one another.`,
    { hermitian },
  );
}
