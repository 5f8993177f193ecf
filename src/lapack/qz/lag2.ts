import { exponent, powerOfTwo, timesPowerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import type { Pair } from './method/pencil';
import { spectrumOfBlock } from './method/two-by-two';

type Result = Record<'scale1' | 'scale2' | 'wr1' | 'wr2' | 'wi', number>;

function lag2(pair: Pair, safeMin: number): Result {
  const { a, b, near, far, imaginary } = spectrumOfBlock(pair, 0, safeMin);
  const range = -exponent(safeMin);
  /** The exponent of s that brings the larger of s A and w B near 1, as far as s and w then stay in range. */
  const exponentOfScale = (size: number): number => {
    const ofW = size > 0 && size < Infinity ? exponent(size) + a.exponent - b.exponent : 0;
    const ofProducts = size > 0 ? Math.max(a.exponent, ofW + b.exponent) : a.exponent;
    const least = 1 - range - Math.min(0, ofW);
    return Math.min(Math.max(-ofProducts, least), range - 3 - Math.max(0, ofW, ofProducts));
  };
  const first = exponentOfScale(Math.abs(near) + imaginary);
  const second = exponentOfScale(Math.abs(far) + imaginary);
  const scaled = (w: number, k: number): number => w && timesPowerOfTwo(w, k + a.exponent - b.exponent);
  return {
    scale1: powerOfTwo(first),
    scale2: powerOfTwo(second),
    wr1: scaled(near, first),
    wr2: scaled(far, second),
    wi: scaled(imaginary, first),
  };
}

routine(
  { s: 'slag2', d: 'dlag2' },
  'Computes the eigenvalues of a 2 x 2 pair (A, B) as quotients w / s for which s A - w B does not overflow.',
)
  .matrix('a', 'lda', 'in', () => [2, 2], 'A.')
  .matrix('b', 'ldb', 'in', () => [2, 2], 'B. A diagonal element counts as at least sqrt(safmin) times its size.', {
    part: () => 'U',
  })
  .real('safmin', "The least normal number, lamch('S').")
  .require('safmin', ({ safmin }) => safmin > 0 && safmin < 1e-10, 'positive and tiny')
  .output('scale1', 'real', 'The s of the first eigenvalue: a power of two, or 0 if that underflows.')
  .output('scale2', 'real', 'The s of the second; the same if they are complex.')
  .output('wr1', 'real', 'The real part of w. Of real eigenvalues, the first is nearer to element (2,2) of A B^-1.')
  .output('wr2', 'real', 'The same for the second.')
  .output('wi', 'real', 'The imaginary part of the first w, which is not negative.')
  .sample({ safmin: 1.1754943508222875e-38 })
  .runs(({ a, b, safmin }) => lag2({ a, b }, safmin));
