import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { get, set } from '../support/matrix';
import { precisions } from '../support/precisions';
import { between, smallSize } from '../support/property';
import {
  band,
  conjugate,
  expectRealDiagonal,
  expectSum,
  op,
  restricted,
  selfMirrored,
  triangle,
  triangular,
  widths,
} from './algebra';
import { readUnlessZero } from './operand';
import { forAllCalls, forEachCase } from './trial';

const TRIANGULAR = { uplo: 'UL', trans: 'NTC', diag: 'NU' };
/** Often wider than the matrix. */
const bandwidth = fc.oneof(between(0, 3), between(0, 22), between(0, 55));
/** Now and then large enough for a copy onto the heap. */
const size = fc.oneof({ arbitrary: smallSize, weight: 3 }, between(45, 56));

/** The schemes for one triangle: the letters in their routines' names, their sizes, and how to store it. */
const SCHEMES = [
  { letter: '', fields: { n: size }, store: (trial, a, _, contents) => trial.dense(a, contents) },
  { letter: 'p', fields: { n: size }, store: (trial, a, { uplo }, contents) => trial.packed(a, uplo, contents) },
  {
    letter: 'b',
    fields: { n: size, k: bandwidth },
    store: (trial, a, { uplo, k }, contents) => trial.banded(a, ...widths(uplo, k), contents),
  },
];
const sizesOf = ({ n, k }) => (k === undefined ? [n] : [n, k]);

/** y = alpha M x + beta y, where `store(alpha)` gives the operand that stands for M. */
function checkProduct(trial, name, head, m, store) {
  const [alpha, beta] = [trial.factor(), trial.factor()];
  const [x, y] = [trial.matrix(m.cols), trial.matrix(m.rows)];
  const output = trial.vector(y, readUnlessZero(beta));
  trial.call(name, [...head, alpha, store(alpha), trial.vector(x, readUnlessZero(alpha)), beta, output], output);
  // Unlike gemm, these do not even scale y when the sum is empty.
  if (m.cols === 0 || (alpha === 0 && beta === 1)) output.expectUnchanged();
  else
    expectSum(trial.precision, output.read(), [
      [alpha, m, x],
      [beta, y],
    ]);
}

describe.each(precisions)('level 2 in $prefix', (precision) => {
  const { prefix, complex, adjoint } = precision;

  test('gemv', () => {
    forAllCalls(precision, 50, { trans: 'NTC' }, { m: size, n: size }, (trial, { trans, m, n }) => {
      const a = trial.matrix(m, n);
      checkProduct(trial, `${prefix}gemv`, [trans, m, n], op(trans, a), (alpha) =>
        trial.dense(a, readUnlessZero(alpha)),
      );
    });
  });

  test('gemv and ger on a matrix of several panels', () => {
    const [trans, ger] = complex ? ['C', 'gerc'] : ['T', 'ger'];
    const cases = [0, 1].flatMap(() => [
      { m: 4099, n: 17 },
      { m: 131, n: 259 },
    ]);
    forEachCase(precision, 1, cases, (trial, { m, n }) => {
      trial.home = 'typed';
      const [alpha, x, y, a] = [trial.generalFactor(), trial.matrix(m), trial.matrix(n), trial.matrix(m, n)];
      const output = trial.dense(a);
      for (const how of ['N', trans]) checkProduct(trial, `${prefix}gemv`, [how, m, n], op(how, a), () => output);
      trial.call(prefix + ger, [m, n, alpha, trial.vector(x), trial.vector(y), output], output);
      expectSum(precision, output.read(), [
        [alpha, x, op(trans, y)],
        [1, a],
      ]);
    });
  });

  test('gbmv', () => {
    const fields = { m: size, n: size, kl: bandwidth, ku: bandwidth };
    forAllCalls(precision, 60, { trans: 'NTC' }, fields, (trial, { trans, m, n, kl, ku }) => {
      const a = restricted(trial.matrix(m, n), band(kl, ku));
      const store = (alpha) => trial.banded(a, kl, ku, readUnlessZero(alpha, band(kl, ku)));
      checkProduct(trial, `${prefix}gbmv`, [trans, m, n, kl, ku], op(trans, a), store);
    });
  });

  test.each(
    complex
      ? [
          ['geru', 'T'],
          ['gerc', 'C'],
        ]
      : [['ger', 'T']],
  )('%s', (base, trans) => {
    forAllCalls(precision, 80, {}, { m: size, n: size }, (trial, { m, n }) => {
      const [alpha, x, y, a] = [trial.factor(), trial.matrix(m), trial.matrix(n), trial.matrix(m, n)];
      const output = trial.dense(a);
      const vectors = [x, y].map((v) => trial.vector(v, readUnlessZero(alpha)));
      trial.call(prefix + base, [m, n, alpha, ...vectors, output], output);
      expectSum(precision, output.read(), [
        [alpha, x, op(trans, y)],
        [1, a],
      ]);
    });
  });

  for (const { letter, fields, store } of SCHEMES) {
    const mirrored = complex ? `${prefix}h${letter || 'e'}` : `${prefix}s${letter || 'y'}`;
    const triangularName = `${prefix}t${letter || 'r'}`;

    test(`${mirrored}mv`, () => {
      forAllCalls(precision, 50, { uplo: 'UL' }, fields, (trial, values) => {
        const { uplo, n, k } = values;
        const a = selfMirrored(trial, adjoint, n, k);
        checkProduct(trial, `${mirrored}mv`, [uplo, ...sizesOf(values)], a, (alpha) =>
          store(trial, a, values, { ...readUnlessZero(alpha, triangle(uplo, k)), realDiagonal: true }),
        );
      });
    });

    for (const suffix of letter === 'b' ? [] : ['r', 'r2']) {
      test(mirrored + suffix, () => {
        forAllCalls(precision, 40, { uplo: 'UL' }, fields, (trial, { uplo, n }) => {
          const alpha = trial.factor({ real: suffix === 'r' });
          const [a, x, y] = [selfMirrored(trial, adjoint, n), trial.matrix(n), trial.matrix(n)];
          const output = store(trial, a, { uplo }, { part: triangle(uplo), realDiagonal: true });
          const vectors = (suffix === 'r' ? [x] : [x, y]).map((v) => trial.vector(v, readUnlessZero(alpha)));
          trial.call(mirrored + suffix, [uplo, n, alpha, ...vectors, output], output);
          if (alpha === 0) return output.expectUnchanged();

          const terms =
            suffix === 'r'
              ? [[alpha, x, op('C', x)]]
              : [
                  [alpha, x, op('C', y)],
                  [conjugate(alpha), y, op('C', x)],
                ];
          expectSum(precision, output.read(), [...terms, [1, a]], triangle(uplo));
          expectRealDiagonal(output.read());
        });
      });
    }

    for (const suffix of ['mv', 'sv']) {
      const apply = (trial, values, { a, reads }, x) => {
        const output = trial.vector(x);
        const head = [values.uplo, values.trans, values.diag, ...sizesOf(values)];
        trial.call(triangularName + suffix, [...head, store(trial, a, values, { reads }), output], output);
        return output.read();
      };

      test(triangularName + suffix, () => {
        forAllCalls(precision, 16, TRIANGULAR, fields, (trial, values) => {
          const [t, x] = [triangular(trial, values, values.n), trial.matrix(values.n)];
          const result = apply(trial, values, t, x);
          const [before, after] = suffix === 'mv' ? [x, result] : [result, x];
          expectSum(precision, after, [[1, op(values.trans, t.a), before]]);
        });
      });

      test(`${triangularName}${suffix} keeps an Inf from the elements that do not depend on it`, () => {
        forAllCalls(precision, 3, TRIANGULAR, { ...fields, n: between(2, 20) }, (trial, values) => {
          const { uplo, trans, n, k } = values;
          const [t, x] = [triangular(trial, values, n), trial.matrix(n)];
          const at = trial.pick([...Array(n).keys()]);
          set(x, at, 0, Infinity);
          const result = apply(trial, values, t, x);
          const reach = triangle((uplo === 'U') === (trans === 'N') ? 'U' : 'L', suffix === 'mv' || k === 0 ? k : n);
          const indices = [...Array(n).keys()];
          const isFinite = (i) => Object.values(get(result, i, 0)).every(Number.isFinite);
          expect(indices.filter(isFinite)).toEqual(indices.filter((i) => !reach(i, at)));
        });
      });
    }
  }
});
