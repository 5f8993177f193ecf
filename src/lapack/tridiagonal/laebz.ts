import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { tridiagonalOrder } from './arguments';

/** (lower, upper], with the counts at its ends. `point` is where it is cut next, and `wanted` the count to look for. */
interface Interval {
  lower: number;
  upper: number;
  below: number;
  within: number;
  point: number;
  wanted: number;
}

/** The eigenvalues up to x, from the squares of e. No pivot is nearer to zero than `pivmin`. */
function countFromSquares(d: RealVector, squares: RealVector, pivmin: number, x: number): number {
  let count = 0;
  for (let i = 0, pivot = 1; i < d.length; i++) {
    pivot = d.get(i) - (i > 0 ? squares.get(i - 1) / pivot : 0) - x;
    if (!(pivot <= pivmin)) continue;
    count++;
    pivot = Math.min(pivot, -pivmin);
  }
  return count;
}

/** Keeps the halves that hold eigenvalues. If both do, it returns the upper one. */
function keepOccupied(interval: Interval, counted: number): Interval | null {
  const { point, below, within } = interval;
  const count = Math.min(within, Math.max(below, counted));
  if (count === below && count !== within) {
    interval.lower = point;
    return null;
  }
  const upperHalf = count === within ? null : { ...interval, lower: point, below: count };
  [interval.upper, interval.within] = [point, count];
  return upperHalf;
}

/** Keeps the half in which the count reaches the wanted one; only the point, if it has that count. */
function keepWanted(interval: Interval, count: number): null {
  if (count <= interval.wanted) [interval.lower, interval.below] = [interval.point, count];
  if (count >= interval.wanted) [interval.upper, interval.within] = [interval.point, count];
  return null;
}

interface Bisection {
  cut(interval: Interval): Interval | null;
  isNarrow(interval: Interval): boolean;
  levels: number;
  room: number;
}

/** Halves the intervals, and moves those that have converged to the front. Returns INFO. */
function laebz(intervals: Interval[], { cut, isNarrow, levels, room }: Bisection): number {
  let done = 0;
  for (let level = 0; level < levels && done < intervals.length; level++) {
    for (const interval of intervals.slice(done)) {
      const upperHalf = cut(interval);
      if (upperHalf && intervals.length === room) return room + 1;
      if (upperHalf) intervals.push(upperHalf);
    }
    for (let j = done; j < intervals.length; j++) {
      const interval = intervals[j];
      interval.point = middle(interval.lower, interval.upper);
      if (!isNarrow(interval) && interval.below < interval.within) continue;
      intervals[j] = intervals[done];
      intervals[done++] = interval;
    }
  }
  return intervals.length - done;
}

function middle(lower: number, upper: number): number {
  return rounded(lower / 2 + upper / 2);
}

/** No interval can be halved more often than this. */
const MOST_LEVELS = 2200;

routine(
  { s: 'slaebz', d: 'dlaebz' },
  'The loops of bisection on a symmetric tridiagonal matrix, for a list of intervals (a, b]. N(x) is the number of eigenvalues up to x.',
)
  .integer(
    'ijob',
    '1 finds N at the ends of the intervals; 2 narrows and splits them around their eigenvalues; 3 narrows each to a point where N is nval, or jumps past it.',
  )
  .require('ijob', ({ ijob }) => ijob >= 1 && ijob <= 3, '1, 2 or 3')
  .count('nitmax', 'The most times that an interval is halved.')
  .with(tridiagonalOrder)
  .size('mmax', 'The intervals that there is room for.')
  .size('minp', 'The intervals that are given.')
  .require(
    'minp',
    ({ mmax, minp }) => minp <= mmax,
    ({ mmax }) => `at most mmax = ${mmax}`,
  )
  .integer('nbmin', 'Not used.')
  .real('abstol', 'An interval that is narrower than this, or than pivmin, has converged.')
  .real('reltol', 'So has one that is narrower than this part of its larger end.')
  .real('pivmin', 'The least modulus of a pivot: at least the safe minimum, also times the largest of e2.')
  .realVector('d', 'in', ({ n }) => n, 'The diagonal of T.')
  .workspace('e', 'real', { intent: 'in' })
  .realVector('e2', 'in', ({ n }) => n - 1, 'The squares of the n - 1 elements beside it.')
  .integers('nval', 'inout', ({ minp }) => minp, 'For ijob = 3, the wanted counts. They move with their intervals.', {
    used: ({ ijob }) => ijob === 3,
  })
  .realVector(
    'ab',
    'inout',
    ({ ijob, mmax, minp }) => mmax + (ijob === 2 ? mmax : minp),
    'An mmax x 2 matrix with the ends of an interval in each row; afterwards those that have converged come first.',
  )
  .realVector('c', 'inout', ({ minp }) => minp, 'For ijob = 3, the first point to try in each interval.', {
    used: ({ ijob }) => ijob === 3,
    stores: () => false,
  })
  .output('mout', 'integer', 'For ijob = 1, the eigenvalues in all the intervals; otherwise the number of intervals.')
  .integers(
    'nab',
    'inout',
    ({ ijob, mmax, minp }) => mmax + (ijob === 2 ? mmax : minp),
    'An mmax x 2 matrix of N at those ends, which is given unless ijob = 1.',
  )
  .workspace('work', 'real')
  .workspace('iwork', 'integer')
  .info('i <= mmax if the last i intervals did not converge; mmax + 1 if there was no room for all.')
  .inPlace()
  .sample({ ijob: 1 })
  .runs(({ ijob, nitmax, mmax, minp, abstol, reltol, pivmin, d, e2, nval, ab, c, nab }) => {
    const count = (x: number): number => countFromSquares(d, e2, pivmin, x);
    const intervals: Interval[] = [];
    for (let j = 0; j < minp; j++) {
      const [lower, upper] = [ab.get(j), ab.get(mmax + j)];
      const [below, within] = [ijob === 1 ? count(lower) : nab[j], ijob === 1 ? count(upper) : nab[mmax + j]];
      const [point, wanted] = [ijob === 3 ? c.get(j) : middle(lower, upper), ijob === 3 ? nval[j] : 0];
      intervals.push({ lower, upper, below, within, point, wanted });
    }
    const info = laebz(intervals, {
      cut: (interval) => (ijob === 2 ? keepOccupied : keepWanted)(interval, count(interval.point)),
      isNarrow: ({ lower, upper }) =>
        Math.abs(upper - lower) < Math.max(abstol, pivmin, reltol * Math.abs(lower), reltol * Math.abs(upper)),
      levels: ijob === 1 ? 0 : Math.min(nitmax, MOST_LEVELS),
      room: mmax,
    });
    intervals.forEach(({ lower, upper, below, within, wanted }, j) => {
      ab.set(j, lower);
      ab.set(mmax + j, upper);
      [nab[j], nab[mmax + j]] = [below, within];
      if (ijob === 3) nval[j] = wanted;
    });
    if (ijob !== 1) return { mout: intervals.length, info };
    return { mout: intervals.reduce((sum, { below, within }) => sum + within - below, 0), info: 0 };
  });
