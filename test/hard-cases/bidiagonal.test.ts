import { describe, test } from 'vitest';
import { dense, mapElements, methodsOf, runBdsvdx } from '../support/bidiagonal';
import { d, describeEachPrecision, realOf } from '../support/precisions';
import { checkSvd, expectRelativeValues, expectValues } from '../support/svd';
import { hardCase } from './load';

function listed(id) {
  const { d, e, expected } = hardCase(id);
  return { d, e, s: expected.s };
}

const scaled = (b, factor) => ({ ...mapElements(b, (x) => x * factor), s: b.s.map((x) => x * factor) });

/** Uncoupled copies, enough for divide and conquer to split them. Every value becomes a tie. */
function repeated(b) {
  const copies = Array(Math.ceil(27 / b.d.length)).fill(b);
  return {
    d: copies.flatMap(({ d }) => d),
    e: copies.flatMap(({ e }) => [0, ...e]).slice(1),
    s: b.s.flatMap((value) => copies.map(() => value)),
  };
}

/** Rows and columns in reverse order, which keeps the values. */
const reversed = ({ d, e, s }) => ({ d: d.toReversed(), e: e.toReversed(), s });

function casesOf(precision) {
  const isDouble = realOf(precision) === d;
  const [steep, small] = [listed('bd-steep-grading'), listed('bd-near-underflow')];
  const toUnderflow = precision.safeMin / d.safeMin;
  return {
    'bd-negative-zero': listed('bd-negative-zero'),
    'bd-index-ties': listed('bd-index-ties'),
    'bd-lost-orthogonality': listed('bd-lost-orthogonality'),
    // In single precision the rows from the fifth on underflow, and with them the values.
    'bd-steep-grading': isDouble ? steep : scaled(steep, 1e30),
    'bd-near-underflow': scaled(small, toUnderflow),
    subnormal: scaled(small, toUnderflow / 4096),
    'near overflow': scaled(scaled(small, 1e306), precision.overflow),
    'bd-dqds-range': isDouble
      ? listed('bd-dqds-range')
      : { d: [1e20, 1e11, 1e-5], e: [1e35, 1e21], s: [1e35, 1e21, 1e-30] },
  };
}

describeEachPrecision('bidiagonal hard cases', (precision) => {
  describe.each(Object.entries(casesOf(precision)))('%s', (_, given) => {
    const variants = [given, reversed(given), repeated(given)].flatMap((b) =>
      [...'UL'].map((uplo) => ({ ...mapElements(b, precision.round), uplo })),
    );

    test.each(methodsOf(precision))('$title', ({ run, relative }) => {
      for (const b of variants) {
        const result = run(precision, b);
        checkSvd(precision, dense(b), result);
        (relative ? expectRelativeValues : expectValues)(precision, result.s, b.s, b.d.length);
      }
    });

    if (precision.complex) return;

    test('bdsvdx on every three values in a row', () => {
      for (const b of variants) {
        for (let il = 1; il + 2 <= b.d.length; il++) {
          const result = runBdsvdx(precision, b, 'V', { range: 'I', il, iu: il + 2 });
          checkSvd(precision, dense(b), result);
          expectRelativeValues(precision, result.s, b.s.slice(il - 1, il + 2), b.d.length);
        }
      }
    });
  });
});
