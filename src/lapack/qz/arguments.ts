/** The arguments that the routines for matrix pencils have in common. */
import { setIdentity } from '../../aux/storage/laset';
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { type Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';

type Order = { n: number };
export type Accumulation = 'N' | 'I' | 'V';
type WithRawMatrix<Name extends string, Ld extends string> = Declaration<
  Named<Name, ArrayLike<number>> & Named<Ld, number>,
  Named<Name, Matrix>,
  unknown
>;

export const pencilOrder = fragment().size('n', 'The order of the matrices.');

export const eigenvalues = fragment<Order>()
  .splitVector(
    'alpha',
    ['alphar', 'alphai'],
    'out',
    ({ n }) => n,
    COMPLEX
      ? 'The numerators of the eigenvalues alpha / beta.'
      : 'The numerators of the eigenvalues alpha / beta. Conjugate eigenvalues are neighbours, the positive one first.',
  )
  .vector(
    'beta',
    'out',
    ({ n }) => n,
    'The denominators, which are real and not negative. An eigenvalue is infinite if only beta is 0, and the pencil is singular if alpha is too.',
  );

export const schurFormat = fragment().remarks(
  COMPLEX
    ? 'In generalized Schur form both matrices are upper triangular, and the diagonal of the second is real and not negative.'
    : 'In generalized Schur form the second matrix is upper triangular, and its diagonal is not negative. The first has besides a 2 x 2 diagonal block for each pair of conjugate eigenvalues, where the second is diagonal.',
);

export const accumulation = fragment()
  .flag('compq', 'NIV', "Whether Q is not wanted ('N'), starts as the identity ('I'), or starts as it is given ('V').")
  .flag('compz', 'NIV', 'The same for Z.');

export const activeRange = fragment<Order>()
  .integer('ilo', 'The first row of the part that is not yet triangular, as ggbal gives it; otherwise 1.')
  .require('ilo', ({ ilo }) => ilo >= 1, 'at least 1')
  .integer('ihi', 'Its last row; otherwise n.')
  .require('ihi', ({ n, ilo, ihi }) => ihi >= ilo - 1 && ihi <= n, 'from ilo - 1 to n');

export const accumulated = fragment<Order & { compq: Accumulation; compz: Accumulation }>()
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], 'Is multiplied on the right by the transformation of the rows.', {
    job: ({ compq }) => compq !== 'N',
    reads: ({ compq }) => compq === 'V',
  })
  .matrix('z', 'ldz', 'inout', ({ n }) => [n, n], 'Is multiplied on the right by that of the columns.', {
    job: ({ compz }) => compz !== 'N',
    reads: ({ compz }) => compz === 'V',
  });

export function started(job: Accumulation, matrix: Matrix | null): Matrix | null {
  if (job === 'I') setIdentity(matrix!);
  return matrix;
}

export const reduction = fragment()
  .with(accumulation)
  .with(pencilOrder)
  .with(activeRange)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards H.')
  .matrix('b', 'ldb', 'inout', ({ n }) => [n, n], 'The upper triangular B; afterwards T, with zeros below.', {
    part: () => 'U',
    storedPart: () => 'A',
  })
  .with(accumulated);

export const wanted = fragment().boolean('wantq', 'Whether Q is updated.').boolean('wantz', 'Whether Z is updated.');

export const updatedVectors = fragment<Order & { wantq: boolean; wantz: boolean }>()
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], 'The left Schur vectors.', { job: ({ wantq }) => wantq })
  .matrix('z', 'ldz', 'inout', ({ n }) => [n, n], 'The right Schur vectors.', { job: ({ wantz }) => wantz });

/** The Schur form of tgex2 and tgexc, which work where it lies. */
export const reorderedInPlace = fragment()
  .with(schurFormat)
  .with(wanted)
  .with(pencilOrder)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'The first matrix of a generalized Schur form; afterwards reordered.')
  .matrix('b', 'ldb', 'inout', ({ n }) => [n, n], 'The second. Its diagonal may have any signs or phases.')
  .with(updatedVectors)
  .sample({ a: 'triangular', b: 'triangular' })
  .scratch(({ n }) => 8 * n)
  .inPlace();

/** The first matrix of a Schur form of order n. */
export function quasiTriangular<Name extends string, Ld extends string>(
  name: Name,
  ld: Ld,
  intent: Intent,
  doc: string,
): WithRawMatrix<Name, Ld> {
  return fragment<Order>().matrix(name, ld, intent, ({ n }) => [n, n], doc, { part: () => (COMPLEX ? 'U' : 'H') });
}

/** The second. */
export function upperTriangular<Name extends string, Ld extends string>(
  name: Name,
  ld: Ld,
  intent: Intent,
  doc: string,
): WithRawMatrix<Name, Ld> {
  return fragment<Order>().matrix(name, ld, intent, ({ n }) => [n, n], doc, { part: () => 'U' });
}

export const SELECTION = COMPLEX
  ? 'The eigenvalues that are selected, by their rows.'
  : 'The eigenvalues that are selected, by their rows. Either row of a 2 x 2 block selects both.';

export const BALANCING =
  "Whether the pencil is left alone ('N'), permuted to isolate eigenvalues ('P'), scaled ('S'), or both ('B').";

export const balancingResults = fragment<Order>()
  .output('ilo', 'integer', 'Both matrices are triangular in the columns before this one.')
  .output('ihi', 'integer', 'They are triangular in the rows after this one.')
  .realVector(
    'lscale',
    'out',
    ({ n }) => n,
    'From ilo to ihi, the factors on the rows. Elsewhere, the row that was exchanged with this one: first from n down, then from 1 up.',
  )
  .realVector('rscale', 'out', ({ n }) => n, 'The same for the columns.');
