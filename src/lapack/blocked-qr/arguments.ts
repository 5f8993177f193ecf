/** The arguments that these routines have in common. LQ calls the number of reflectors in a block mb, and QR nb. */
import { dimensions } from '../../core/arguments';
import { QR_BLOCK } from '../../core/blocking';
import { fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { type Dimensions, type Multiplication, multiplied, skipsEmpty, tallShape } from '../qr/arguments';
import { HEADER, describes } from './method/plan';
import { rowBlockCount } from './method/row-blocks';

type Product = Multiplication & { k: number };

export const factoredColumns = fragment<Dimensions>().matrix(
  'a',
  'lda',
  'inout',
  ({ m, n }) => [m, n],
  'A; afterwards R, with the reflectors under it.',
);

export const factoredRows = fragment<Dimensions>().matrix(
  'a',
  'lda',
  'inout',
  ({ m, n }) => [m, n],
  'A; afterwards L, with the reflectors right of it.',
);

export const TRIANGLES =
  'The upper triangle T of each block of reflectors, side by side. What lies under them is left as it is.';

export const FILLED_TRIANGLES =
  'The upper triangle T of each block of reflectors, side by side, with zeros under them.';

export const wholeTriangle = fragment<{ n: number }>().matrix(
  't',
  'ldt',
  'out',
  ({ n }) => [n, n],
  'The upper triangle T for which Q = I - V T V^H. What lies under it is left as it is.',
);

export const wholeRowTriangle = fragment<{ m: number }>().matrix(
  't',
  'ldt',
  'out',
  ({ m }) => [m, m],
  'The upper triangle T for which Q^H = I - V^H T V. What lies under it is left as it is.',
);

export const tallFactorization = fragment()
  .with(dimensions)
  .require(
    'm',
    ({ m, n }) => m >= n,
    ({ n }) => `at least n = ${n}`,
  )
  .with(factoredColumns)
  .with(wholeTriangle)
  .with(skipsEmpty);

export const blockOfColumns = fragment<Dimensions>()
  .integer('nb', 'Reflectors in a block.')
  .require(
    'nb',
    ({ n, nb }) => nb >= 1 && (nb <= n || n === 0),
    ({ n }) => `between 1 and n = ${n}`,
  );

export const blockOfRows = fragment<Dimensions>()
  .integer('mb', 'Reflectors in a block.')
  .require(
    'mb',
    ({ m, mb }) => mb >= 1 && (mb <= m || m === 0),
    ({ m }) => `between 1 and m = ${m}`,
  );

export const givenBlockColumns = fragment<{ k: number }>()
  .integer('nb', 'Reflectors in a block, as in the factorization.')
  .require(
    'nb',
    ({ k, nb }) => nb >= 1 && (nb <= k || k === 0),
    ({ k }) => `between 1 and k = ${k}`,
  );

export const givenBlockRows = fragment<{ k: number }>()
  .integer('mb', 'Reflectors in a block, as in the factorization.')
  .require(
    'mb',
    ({ k, mb }) => mb >= 1 && (mb <= k || k === 0),
    ({ k }) => `between 1 and k = ${k}`,
  );

export const GIVEN_TRIANGLES = 'The triangles of their blocks, as the factorization left them.';

export const columnBlocks = fragment<Product>()
  .with(givenBlockColumns)
  .matrix('v', 'ldv', 'in', ({ side, m, n, k }) => [side === 'L' ? m : n, k], 'The reflectors, one to a column.')
  .matrix('t', 'ldt', 'in', ({ nb, k }) => [nb, k], GIVEN_TRIANGLES);

export const rowBlocks = fragment<Product>()
  .with(givenBlockRows)
  .matrix('v', 'ldv', 'in', ({ side, m, n, k }) => [k, side === 'L' ? m : n], 'The reflectors, one to a row.')
  .matrix('t', 'ldt', 'in', ({ mb, k }) => [mb, k], GIVEN_TRIANGLES);

// Pentagonal

const pentagonShape = fragment().size('m', 'Rows of B.').size('n', 'Columns of B.');

export const pentagon = fragment()
  .with(pentagonShape)
  .size('l', 'The rows (QR) or columns (LQ) at the end of B that form a trapezoid: 0 for a rectangle.')
  .require('l', ({ m, n, l }) => l <= Math.min(m, n), 'at most min(m, n)')
  .with(skipsEmpty);

export const triangleOverPentagon = fragment<Dimensions>()
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'The upper triangle A; afterwards R.', { part: () => 'U' })
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ m, n }) => [m, n],
    'B, whose last l rows are upper trapezoidal; afterwards the reflectors V, in that shape and without their unit vectors.',
    { partial: true },
  );

export const triangleBesidePentagon = fragment<Dimensions>()
  .matrix('a', 'lda', 'inout', ({ m }) => [m, m], 'The lower triangle A; afterwards L.', { part: () => 'L' })
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ m, n }) => [m, n],
    'B, whose last l columns are lower trapezoidal; afterwards the reflectors V, in that shape and without their unit vectors.',
    { partial: true },
  );

export const pentagonalReflectors = fragment<{ side: 'L' | 'R' }>()
  .with(pentagonShape)
  .size('k', 'The number of reflectors.')
  .size('l', 'The order of the trapezoid in V.')
  .require(
    'l',
    ({ side, m, n, k, l }) => l <= k && (l <= (side === 'L' ? m : n) || m === 0 || n === 0),
    'at most k, and at most the length of the vectors in V',
  )
  .skips(({ m, n, k }) => m === 0 || n === 0 || k === 0);

export const multipliedPair = fragment<Product>()
  .matrix(
    'a',
    'lda',
    'inout',
    ({ side, m, n, k }) => [side === 'L' ? k : m, side === 'L' ? n : k],
    'The k rows (left) or columns (right) of C that meet the unit vectors; afterwards those of the product.',
  )
  .matrix('b', 'ldb', 'inout', ({ m, n }) => [m, n], 'The rest of C; afterwards that of the product.')
  .workspace('work');

// Tall and skinny

export const tallBlocks = fragment()
  .with(dimensions)
  .with(tallShape)
  .integer('mb', 'Rows in a block, as for latsqr.')
  .require(
    'mb',
    ({ n, mb }) => mb > n,
    ({ n }) => `greater than n = ${n}`,
  )
  .integer('nb', 'Reflectors in a block, as for latsqr; more than n counts as n.')
  .require('nb', ({ nb }) => nb >= 1, 'at least 1')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'The reflectors as latsqr left them; afterwards the first n columns of Q.',
  )
  .matrix('t', 'ldt', 'in', ({ m, n, mb, nb }) => [Math.min(nb, n), n * rowBlockCount(m, n, mb)], GIVEN_TRIANGLES)
  .workspace('work')
  .with(skipsEmpty)
  .sample({ m: 5, mb: 4, nb: 2 });

export const OPAQUE = 'The rest of Q, in a form of its own. T(1) is the size that it takes.';

export const twoQueries = fragment<{ tsize: number; lwork: number }>()
  .remarks(
    'With tsize or lwork = -2 the call is a query too, and answers with the least sizes. A query sets T(1) and WORK(1).',
  )
  .queries(({ tsize, lwork }) => tsize === -2 || lwork === -2);

export const opaqueProduct = fragment<Product>()
  .vector('t', 'in', 'later', 'T as the factorization left it.')
  .integer('tsize', 'The size of T.')
  .require('tsize', ({ tsize }) => tsize >= HEADER, 'at least 5')
  .length('t', ({ tsize }) => tsize)
  .with(multiplied)
  .workSize('lwork', 'work', ({ side, m, n, k }) => (m === 0 || n === 0 || k === 0 || side === 'R' ? 1 : n), {
    asks: ({ side, m, n }) => QR_BLOCK * (side === 'L' ? n : m),
  })
  .require(
    't',
    ({ side, m, n, k, t, tsize }) => describes(t, tsize, side === 'L' ? m : n, k),
    'the result of a factorization with k reflectors of this order',
  )
  .sample({ tsize: 12, t: COMPLEX ? [8, 0, 1, 0, 1, 0, 3, 0] : [8, 1, 1, 3] });
