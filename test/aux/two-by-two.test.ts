import { describe, expect, test } from 'vitest';
import {
  abs,
  adjoint,
  block,
  diagonal,
  fromRows,
  get,
  largestPart,
  multiply,
  norm1,
  scale,
  subtract,
  transpose,
  unitScale,
} from '../support/matrix';
import { d, describeEachBackend, describeEachPrecision, realOf, s } from '../support/precisions';
import { seededRandom } from '../support/random';
import { errorRatio, expectRatio, orthogonalityRatio } from '../support/ratios';
import { allocate } from '../support/storage';
import { exactSvd } from './exact-triangle';
import { expectClose, leastOf, rotation, scalesOf } from './support';

const triples = (values) => values.flatMap((f) => values.flatMap((g) => values.map((h) => [f, g, h])));

/** Runs `check` on each input, and names the one that fails. */
function forEach(inputs, check) {
  for (const input of inputs) {
    try {
      check(input);
    } catch (cause) {
      throw new Error(`for ${JSON.stringify(input)}: ${cause.message}`, { cause });
    }
  }
}

/** Triangles from all over the range, and some whose diagonal elements are equal or nearly so. */
function trianglesOf(precision) {
  const random = seededRandom(1);
  const near = (size) => precision.round(size * (1.5 + random() / 2) * Math.sign(random()));
  const sizes = [0, leastOf(precision), ...scalesOf(precision)];
  const spread = triples(sizes).map((triple) => triple.map(near));
  const close = sizes.flatMap((size) =>
    sizes.flatMap((g) => [0, precision.ulp, 1e-3].map((gap) => [size, near(g), precision.round(-size * (1 + gap))])),
  );
  const alike = sizes.flatMap((size) => Array.from({ length: 20 }, () => [size, size, size].map(near)));
  const large = triples([1, 0.1, 0.6].map((x) => precision.round(x === 1 ? x : x * precision.overflow)));
  return [...spread, ...close, ...alike, ...large];
}

for (const precision of [s, d]) {
  const cases = trianglesOf(precision).map((triangle) => ({
    triangle,
    exact: triangle[1] !== 0 && exactSvd(...triangle),
  }));

  function run(name, triangle) {
    const names = ['ssmin', 'ssmax', 'snr', 'csr', 'snl', 'csl'].slice(0, name === 'las2' ? 2 : 6);
    const outputs = names.map(() => new precision.Array([NaN]));
    precision.routines[name](...triangle, ...outputs);
    return Object.fromEntries(names.map((output, i) => [output, outputs[i][0]]));
  }

  describeEachBackend(`2 x 2 singular values in ${precision.prefix}`, () => {
    describe.each(['las2', 'lasv2'])('%s', (name) => {
      test('has every output right to a few ulps', () => {
        forEach(cases, ({ triangle, exact }) => {
          const result = run(name, triangle);
          if (exact) {
            for (const output in result) expectClose(precision, Math.abs(result[output]), exact[output], 6);
          } else {
            const [f, , h] = triangle.map(Math.abs);
            expect([result.ssmin, result.ssmax].map(Math.abs)).toEqual([Math.min(f, h), Math.max(f, h)]);
          }
        });
      });

      test('keeps the smaller value when the larger overflows', () => {
        const triangle = [1, 1, 1].map((x) => x * precision.overflow);
        const { ssmin, ssmax } = run(name, triangle);
        expect(ssmax).toBe(Infinity);
        expectClose(precision, ssmin, exactSvd(...triangle).ssmin, 6);
      });

      test('takes one infinite element, and propagates NaN', () => {
        expect(run(name, [Infinity, 2, 3])).toMatchObject({ ssmin: 3, ssmax: Infinity });
        expect(run(name, [3, 2, Infinity])).toMatchObject({ ssmin: 3, ssmax: Infinity });
        expect(run(name, [3, Infinity, 2])).toMatchObject({ ssmin: 0, ssmax: Infinity });
        forEach(
          triples([0, 1, NaN]).filter((triangle) => triangle.includes(NaN)),
          (triangle) => {
            const { ssmin, ssmax } = run(name, triangle);
            expect(ssmin + ssmax).toBeNaN();
          },
        );
      });
    });

    test('las2 returns no negative value', () => {
      forEach(cases, ({ triangle }) =>
        expect(Math.min(...Object.values(run('las2', triangle)))).toBeGreaterThanOrEqual(0),
      );
    });

    test('the signs of lasv2 diagonalize the triangle and keep its determinant', () => {
      forEach(cases, ({ triangle: [f, g, h] }) => {
        const { ssmin, ssmax, snr, csr, snl, csl } = run('lasv2', [f, g, h]);
        const a = fromRows([
          [f, g],
          [0, h],
        ]);
        const unit = unitScale(a);
        const product = multiply(
          fromRows([
            [csl, snl],
            [-snl, csl],
          ]),
          scale(a, unit),
          fromRows([
            [csr, -snr],
            [snr, csr],
          ]),
        );
        const error = largestPart(subtract(product, diagonal(2, 2, [ssmax * unit, ssmin * unit])));
        expectRatio(
          'the residual',
          errorRatio(error, Math.max(Math.abs(ssmax), precision.safeMin) * unit, 1, precision.ulp),
          6,
        );
        if (ssmin !== 0) expect(Math.sign(ssmin) * Math.sign(ssmax)).toBe(Math.sign(f) * Math.sign(h));
      });
    });
  });
}

describeEachPrecision('lags2', (precision) => {
  const { ulp } = precision;

  function check({ upper, first, second }) {
    const outputs = [0, 1, 2].flatMap(() => [allocate(realOf(precision), 1), allocate(precision, 1)]);
    precision.routines.lags2(upper, ...first, ...second, ...outputs.map(({ data }) => data));
    const values = outputs.map((output) => get(output.read(), 0, 0));
    const [u, v, q] = [0, 2, 4].map((i) => rotation(values[i], values[i + 1]));
    for (const x of [u, v, q]) expectRatio('I - X^H X', orthogonalityRatio(x, ulp), 4);

    const [a, b] = [
      [u, first],
      [v, second],
    ].map(([left, [f, g, h]]) => {
      const triangle = fromRows([
        [f, g],
        [0, h],
      ]);
      const x = scale(upper ? triangle : transpose(triangle), unitScale(triangle));
      const product = multiply(adjoint(left), x, q);
      const cleared = abs(upper ? get(product, 0, 1) : get(product, 1, 0));
      expectRatio('the cleared element', errorRatio(cleared, norm1(x), 1, ulp), 10);
      return product;
    });
    for (const i of [0, 1]) {
      const cross = multiply(
        block(a, i, 0, 1, 2),
        fromRows([
          [0, 1],
          [-1, 0],
        ]),
        transpose(block(b, i, 0, 1, 2)),
      );
      expectRatio(`the angle of rows ${i}`, errorRatio(norm1(cross), norm1(a) * norm1(b), 1, ulp), 10);
    }
  }

  /** Pairs whose elements have the sizes that `sizes()` draws for each triangle. */
  function checkRandom(upper, random, count, sizes) {
    const triangle = () => {
      const [f, g, h] = sizes();
      return [
        precision.round(f * random()),
        precision.scalar(g * random(), g * random()),
        precision.round(h * random()),
      ];
    };
    forEach(
      Array.from({ length: count }, () => ({ upper, first: triangle(), second: triangle() })),
      check,
    );
  }

  describe.each([true, false])('with upper = %s', (upper) => {
    const random = seededRandom(2);
    const pick = (values) => values[Math.floor(((random() + 1) / 2) * values.length)];
    const scales = [...scalesOf(precision), precision.overflow];

    test('makes rows parallel whatever the sizes of A and B', () => {
      checkRandom(upper, random, 100, () => Array(3).fill(pick(scales)));
    });

    test('handles graded and singular triangles', () => {
      checkRandom(upper, random, 300, () => [0, 1, 2].map(() => pick([0, ulp, Math.sqrt(ulp), 1])));
    });

    test('handles elements from all over the range', () => {
      checkRandom(upper, random, 300, () => [0, 1, 2].map(() => pick([0, ...scales])));
    });

    test('handles proportional triangles', () => {
      check({ upper, first: [1, precision.scalar(2, -1), -3], second: [-2, precision.scalar(-4, 2), 6] });
    });
  });
});
