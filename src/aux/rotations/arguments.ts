/** The arguments of the routines that make or apply one rotation for each element of some vectors. */
import { type Declaration, fragment } from '../../core/routine';
import type { Vector } from '../../core/views';

export const rotationCount = fragment().count('n', 'The number of rotations.');

export const givenRotations = fragment<{ n: number }>()
  .realVector('c', 'in', 'later', 'The cosines.', { step: 'incc' })
  .vector('s', 'in', 'later', 'The sines.', { step: 'incc' })
  .integer('incc', 'The step between the elements of c and of s.')
  .require('incc', ({ n, incc }) => incc >= 0 || n <= 1, 'at least 0')
  .length('c', ({ n }) => n)
  .length('s', ({ n }) => n)
  .inPlace();

export function elementPairs(
  first: string,
  second: string,
): Declaration<{ n: number }, Record<'x' | 'y', Vector>, unknown> {
  return fragment()
    .with(rotationCount)
    .strided('x', 'incx', 'inout', ({ n }) => n, first)
    .require('incx', ({ n, incx }) => incx > 0 || n <= 1, 'positive')
    .strided('y', 'incy', 'inout', ({ n }) => n, second)
    .require('incy', ({ n, incy }) => incy > 0 || n <= 1, 'positive');
}
