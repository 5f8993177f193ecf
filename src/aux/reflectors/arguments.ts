/** The arguments of the routines that apply one reflector. */
import { fragment } from '../../core/routine';
import { isZero } from '../../core/scalar';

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
