/** The arguments of the routines that apply one reflector. */
import { fragment } from '../../core/routine';
import { COMPLEX, WIDTH, isZero } from '../../core/scalar';

export const reflectionShape = fragment()
  .flag('side', 'LR', "Computes H C ('L') or, for any other letter, C H.", { otherwise: 'R' })
  .count('m', 'Rows of C.')
  .count('n', 'Columns of C.');

export const nonzeroIncrement = fragment<{ incv: number }>().require('incv', ({ incv }) => incv !== 0, 'other than 0');

export const reflectorVector = fragment<{ side: 'L' | 'R'; m: number; n: number }>()
  .strided('v', 'incv', 'in', ({ side, m, n }) => (side === 'L' ? m : n), 'v: m elements on the left, n on the right.')
  .with(nonzeroIncrement);

export const coefficient = fragment<{ m: number; n: number }>()
  .scalar('tau', 'The coefficient of H. With 0, no array is referenced.')
  .skips(({ m, n, tau }) => m === 0 || n === 0 || isZero(tau));

export const reflectedMatrix = fragment<{ m: number; n: number }>()
  .with(coefficient)
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.', { lenient: true })
  .workspace('work');

/** The length of v without its trailing zeros, but at least 1. */
export function significantLength(v: ArrayLike<number>, length: number, inc: number): number {
  for (let at = inc > 0 ? (length - 1) * inc : 0; length > 1; length--, at -= inc) {
    if (v[at * WIDTH] !== 0 || (COMPLEX && v[at * WIDTH + 1] !== 0)) break;
  }
  return length;
}

/** `reflectedMatrix`, of which the algorithm gets only the rows or columns that meet more than the trailing zeros of v. */
export const reflectedPart = fragment<{ side: 'L' | 'R'; m: number; n: number; v: ArrayLike<number>; incv: number }>()
  .with(coefficient)
  .matrix(
    'c',
    'ldc',
    'inout',
    'later',
    'C, which is m x n; afterwards the product. What meets only trailing zeros of v is not referenced.',
  )
  .shape(
    'c',
    ({ side, m, n, v, incv }) => [
      side === 'L' ? significantLength(v, m, incv) : m,
      side === 'L' ? n : significantLength(v, n, incv),
    ],
    { leastLd: ({ m, n }) => (n > 1 ? m : 0) },
  )
  .workspace('work');
