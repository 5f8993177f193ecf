/** The arguments that level-2 routines share. */
import { operation, order, storedTriangle } from '../../core/arguments';
import { fragment } from '../../core/routine';
import { type Scalar, isOne, isZero } from '../../core/scalar';

type Order = { n: number };
type Product = Order & { alpha: Scalar };

/** What follows A in y = alpha op(A) x + beta y. */
export const generalProduct = fragment<Product & { trans: string; m: number }>()
  .strided('x', 'incx', 'in', ({ trans, m, n }) => (trans === 'N' ? n : m), 'x.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .scalar('beta', 'The factor on y. With 0, y is not read.')
  .strided('y', 'incy', 'inout', ({ trans, m, n }) => (trans === 'N' ? m : n), 'y; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
  })
  .require('incy', ({ incy }) => incy !== 0, 'other than 0')
  .skips(({ m, n, alpha, beta }) => m === 0 || n === 0 || (isZero(alpha) && isOne(beta)));

/** What follows A in y = alpha A x + beta y. */
export const hermitianProduct = fragment<Product>()
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.', { used: ({ alpha }) => !isZero(alpha) })
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .scalar('beta', 'The factor on y. With 0, y is not read.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
  })
  .require('incy', ({ incy }) => incy !== 0, 'other than 0')
  .skips(({ n, alpha, beta }) => n === 0 || (isZero(alpha) && isOne(beta)));

/** What precedes A in A += alpha x x^H. */
export const rankOneUpdate = fragment()
  .with(storedTriangle)
  .real('alpha', 'The factor on the update. With 0, no array is referenced.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .skips(({ n, alpha }) => n === 0 || alpha === 0);

/** What precedes A in A += alpha x x^T. */
export const symmetricRankOneUpdate = fragment()
  .with(storedTriangle)
  .scalar('alpha', 'The factor on the update. With 0, no array is referenced.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .skips(({ n, alpha }) => n === 0 || isZero(alpha));

/** What precedes A in A += alpha x y^H + conj(alpha) y x^H. */
export const rankTwoUpdate = fragment()
  .with(storedTriangle)
  .scalar('alpha', 'The factor on the update. With 0, no array is referenced.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .strided('y', 'incy', 'in', ({ n }) => n, 'y.')
  .require('incy', ({ incy }) => incy !== 0, 'other than 0')
  .skips(({ n, alpha }) => n === 0 || isZero(alpha));

const triangularOptions = fragment()
  .flag('uplo', 'UL', "Whether A is upper ('U') or lower ('L') triangular.")
  .with(operation)
  .flag('diag', 'UN', "With 'U' the diagonal is taken as 1 and not read; with 'N' it is read.")
  .with(order);

const overwrittenVector = fragment<Order>()
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x; afterwards the result.')
  .require('incx', ({ incx }) => incx !== 0, 'other than 0');

export const fullTriangular = fragment()
  .with(triangularOptions)
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'A. Its other triangle is not referenced.')
  .with(overwrittenVector);

export const bandedTriangular = fragment()
  .with(triangularOptions)
  .size('k', 'Diagonals of A besides the main one.')
  .matrix('a', 'lda', 'in', ({ n, k }) => [k + 1, n], "A(i,j) in row k+1+i-j ('U') or 1+i-j ('L') of column j.")
  .with(overwrittenVector);

export const packedTriangular = fragment()
  .with(triangularOptions)
  .vector('ap', 'in', ({ n }) => (n * (n + 1)) / 2, 'The triangle of A, column after column.')
  .with(overwrittenVector);
