/**
 * Bisection on Golub and Kahan's tridiagonal matrix, which has a zero diagonal, d1, e1, d2, ... beside it, and the
 * singular values and their negatives as eigenvalues. It finds each value to high relative accuracy.
 */
import { scratchDoubles, scratchIntegers } from '../../../../core/real-scratch';
import { bisect as bisectEigenvalues, crossing } from '../../../../kernels/bisection';
import { countUpTo, tridiagonalCounter } from '../../../../kernels/sturm';
import type { Bidiagonal } from '../bidiagonal/bidiagonal';

/** Beside a largest element between 1 and 2, no value exceeds CEILING, and one up to FLOOR counts as zero. */
const CEILING = 4;
const FLOOR = 1e-307;

export function golubKahan({ d, e }: Bidiagonal): Float64Array {
  const beside = scratchDoubles(2 * d.length - 1);
  for (let i = 0; i < beside.length; i++) beside[i] = i % 2 === 0 ? d[i >> 1] : e[i >> 1];
  return beside;
}

function zeroDiagonal(beside: Float64Array): Float64Array {
  return scratchDoubles(beside.length + 1).fill(0);
}

/**
 * The positions, in decreasing order and from 0, of the values that lie in (lower, upper] once `returned` has scaled
 * and rounded them for the caller.
 */
export function positionsWithin(
  beside: Float64Array,
  lower: number,
  upper: number,
  returned: (value: number) => number,
): [start: number, end: number] {
  const d = zeroDiagonal(beside);
  const above = (bound: number): number =>
    d.length - countUpTo(d, beside, Math.max(FLOOR, crossing(returned, bound, CEILING)[0]));
  return [above(upper), above(lower)];
}

/** The values at the positions from `start` to `end`. */
export function bisect(beside: Float64Array, start: number, end: number): Float64Array {
  const [values, positions] = [scratchDoubles(end - start).fill(0), scratchIntegers(end - start)];
  for (let k = 0; k < positions.length; k++) positions[k] = beside.length - start - k;
  bisectEigenvalues(tridiagonalCounter(zeroDiagonal(beside), beside), positions, values, CEILING);
  for (let k = 0; k < values.length; k++) if (values[k] <= FLOOR) values[k] = 0;
  return values;
}
