/** The arguments that syrk, herk, syr2k and her2k have in common. */
import { fragment } from '../../core/routine';
import { COMPLEX, type Scalar, isOne, isZero } from '../../core/scalar';

type Update = { uplo: 'U' | 'L'; trans: string; n: number; k: number };

const triangle = fragment().flag('uplo', 'UL', "The upper ('U') or lower ('L') triangle of C is updated.");
const sizes = fragment().size('n', 'The order of C.').size('k', 'Columns of op(A).');

export const symmetricUpdate = fragment()
  .with(triangle)
  .flag('trans', COMPLEX ? 'NT' : 'NTC', `op(A) is A ('N') or its transpose ('T'${COMPLEX ? '' : ", 'C'"}).`)
  .with(sizes);

export const hermitianUpdate = fragment()
  .with(triangle)
  .flag('trans', 'NC', "op(A) is A ('N') or its conjugate transpose ('C').")
  .with(sizes);

export const firstFactor = fragment<Update>()
  .scalar('alpha', 'The factor on the update. With 0, only C is referenced.')
  .matrix('a', 'lda', 'in', ({ trans, n, k }) => [trans === 'N' ? n : k, trans === 'N' ? k : n], 'A.', {
    used: ({ alpha }) => !isZero(alpha),
  });

export const secondFactor = fragment<Update & { alpha: Scalar }>().matrix(
  'b',
  'ldb',
  'in',
  ({ trans, n, k }) => [trans === 'N' ? n : k, trans === 'N' ? k : n],
  'B, of the shape of A.',
  { used: ({ alpha }) => !isZero(alpha) },
);

export const symmetricResult = fragment<Update & { alpha: Scalar }>()
  .scalar('beta', 'The factor on C. With 0, C is not read.')
  .matrix('c', 'ldc', 'inout', ({ n }) => [n, n], 'A triangle of C; afterwards that of the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
    part: ({ uplo }) => uplo,
  })
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || isZero(alpha)) && isOne(beta)));

export const hermitianResult = fragment<Update>()
  .real('beta', 'The factor on C. With 0, C is not read.')
  .matrix(
    'c',
    'ldc',
    'inout',
    ({ n }) => [n, n],
    'A triangle of C; afterwards that of the result, with a real diagonal.',
    {
      reads: ({ beta }) => beta !== 0,
      whole: true,
      part: ({ uplo }) => uplo,
    },
  );
