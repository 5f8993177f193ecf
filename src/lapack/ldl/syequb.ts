import { storedTriangle } from '../../core/arguments';
import { exponent, powerOfTwo } from '../../core/floats';
import { SAFE_MAX, SAFE_MIN, rounded } from '../../core/precision';
import { scratchRealMatrix } from '../../core/real-scratch';
import { fragment, routine } from '../../core/routine';
import { WIDTH, abs1 } from '../../core/scalar';
import { scratchDoubles } from '../../core/scratch';
import type { Matrix, RealMatrix, RealVector } from '../../core/views';
import { larger } from '../../kernels/moduli';
import { elementAt } from '../../kernels/runs';
import { type Whole, stored } from './arguments';
import type { Symmetry } from './method/symmetry';

const MOST_SWEEPS = 100;

/** |re| + |im| of all the elements. `largest` gets the largest of each row. */
function sizesOf(lower: Matrix, largest: Float64Array): RealMatrix {
  const { data, rows: n, rowStride } = lower;
  const sizes = scratchRealMatrix(n, n);
  const { data: to, colStride } = sizes;
  for (let j = 0; j < n; j++) {
    let [at, below, beside, most] = [lower.at(j, j), sizes.at(j, j), sizes.at(j, j), largest[j]];
    for (let i = j; i < n; i++, at += rowStride, below++, beside += colStride) {
      const size = rounded(abs1(elementAt(data, at, 1)));
      to[below] = to[beside] = size;
      if (!(size <= most)) most = larger(most, size);
      if (!(size <= largest[i])) largest[i] = larger(largest[i], size);
    }
    largest[j] = most;
  }
  return sizes;
}

/** The sum of row i of S B S. */
function rowSum(b: RealMatrix, s: Float64Array, i: number): number {
  const { data, rows: n } = b;
  let [sum, j, at] = [0, 0, b.at(0, i)];
  // The engine checks the arrays once an iteration.
  for (; j + 3 < n; j += 4, at += 4)
    sum += data[at] * s[j] + data[at + 1] * s[j + 1] + (data[at + 2] * s[j + 2] + data[at + 3] * s[j + 3]);
  for (; j < n; j++, at++) sum += data[at] * s[j];
  return sum * s[i];
}

/**
 * Changes s until the row sums of S B S are close to their mean, which it returns. Each s_i in turn gets the value that
 * makes its row's sum the mean (Livne and Golub, "Scaling by binormalization").
 */
function binormalize(b: RealMatrix, s: Float64Array): number {
  const n = s.length;
  const sums = scratchDoubles(n);
  for (let sweep = 0; ; sweep++) {
    let [total, relativeVariance] = [0, 0];
    for (let i = 0; i < n; i++) total += sums[i] = rowSum(b, s, i);
    for (let i = 0; i < n; i++) relativeVariance += ((n * sums[i]) / total - 1) ** 2 / n;
    if (!(2 * n * relativeVariance >= 1) || sweep === MOST_SWEEPS) return total / n;

    for (let i = 0; i < n; i++) {
      // The shares of the total that the diagonal element, the rest of its row, and all outside its row and column have.
      const own = (b.get(i, i) * s[i] * s[i]) / total;
      const beside = rowSum(b, s, i) / total - own;
      const others = 1 - own - 2 * beside;
      // The positive root of (n - 1) own x^2 + (n - 2) beside x = others, if there is one.
      const linear = (n - 2) * beside;
      const factor = (2 * others) / (linear + Math.sqrt(linear ** 2 + 4 * (n - 1) * own * others));
      if (!(factor > 0 && factor < Infinity)) continue;
      s[i] *= factor;
      total *= others + factor * (2 * beside + own * factor);
    }
  }
}

/** The nearest power of two in the direction of 1. */
function towardsOne(x: number): number {
  if (Number.isNaN(x)) return x;
  const inRange = Math.min(Math.max(x, SAFE_MIN), SAFE_MAX);
  const below = powerOfTwo(exponent(inRange));
  return below < Math.min(inRange, 1) ? 2 * below : below;
}

export function syequb(lower: Matrix, scales: RealVector): { scond: number | undefined; amax: number; info: number } {
  const s = scratchDoubles(lower.cols).fill(0);
  const b = sizesOf(lower, s);
  let [amax, smallest] = [0, Infinity];
  for (let i = 0; i < s.length; i++) [amax, smallest] = [Math.max(amax, s[i]), Math.min(smallest, s[i])];
  if (s.includes(0)) return { scond: undefined, amax, info: s.indexOf(0) + 1 };

  // The iteration ignores a common factor, and this one keeps the sums in range.
  const common = Math.sqrt(smallest);
  for (let i = 0; i < s.length; i++) s[i] = Math.max(common / s[i], Number.MIN_VALUE);
  const root = Math.sqrt(binormalize(b, s));
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < s.length; i++) {
    scales.set(i, towardsOne(s[i] / root));
    [least, most] = [Math.min(least, scales.get(i)), Math.max(most, scales.get(i))];
  }
  return { scond: s.length > 0 ? least / most : 1, amax, info: 0 };
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'in', 'A triangle of A.', symmetry))
    .realVector('s', 'out', ({ n }) => n, 'The scale factors.')
    .output(
      'scond',
      'real',
      'The least of them over the largest. From 0.1 on, scaling pays only if amax is near the ends of the range.',
    )
    .output('amax', 'real', 'The largest element, measured as |re| + |im|.')
    .workspace('work')
    .info('i > 0 if row i is the first that is zero; s and scond are then not set.')
    .scratch(({ n }) => (n * n) / WIDTH)
    .runs(({ uplo, a, s }) => syequb(uplo === 'U' ? a.transposed() : a, s));
}

routine(
  { s: 'ssyequb', d: 'dsyequb', c: 'csyequb', z: 'zsyequb' },
  'Finds powers of two s such that the rows of diag(s) A diag(s) have nearly equal 1-norms, for a symmetric A.',
).with(declaration('T'));

routine(
  { c: 'cheequb', z: 'zheequb' },
  'Finds powers of two s such that the rows of diag(s) A diag(s) have nearly equal 1-norms, for a Hermitian A.',
).with(declaration('C'));
