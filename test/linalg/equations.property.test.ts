import * as linalg from 'lapack-ts/linalg';
import { describe, expect, test } from 'vitest';
import {
  abs,
  add,
  adjoint,
  adjointTimes,
  identity,
  multiply,
  norm1,
  rounded,
  scale,
  subtract,
} from '../support/matrix';
import { precisions, z } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { complexOf, definite, expectClose, input, read, shifted, transformed } from './arrays';

const solved = (a, b) => read(z, linalg.solve(input(z, a), input(z, b)));
const eigenvalues = (a) => linalg.eigvals(input(z, a)).toArray();

/** By its series, for a norm of about 1 or less. */
function exponential(a) {
  let sum = identity(a.rows);
  for (let k = 25; k > 0; k--) sum = add(identity(a.rows), scale(multiply(a, sum), 1 / k));
  return sum;
}

describe.each(precisions)('$prefix', (precision) => {
  const fields = { n: smallSize, seed: anySeed };
  const call = (f, ...matrices) => read(precision, f(...matrices.map((a) => input(precision, a))));
  const ofNorm = (random, n, norm) =>
    ((a) => rounded(precision, scale(a, norm / norm1(a))))(randomMatrix(precision, random, n, n));

  test('expm, at the norms of every degree and beyond', () => {
    forAll(precision, 40, { ...fields, power: between(-9, 5) }, ({ n, seed, power }) => {
      const a = ofNorm(seededRandom(seed), n, 2 ** power);
      let expected = exponential(scale(a, 2 ** -Math.max(0, power)));
      for (let i = 0; i < power; i++) expected = multiply(expected, expected);
      expectClose(precision, 'e^A', call(linalg.expm, a), expected, n * Math.max(1, 2 ** power));
    });
  });

  test('logm and sqrtm invert expm and squaring', () => {
    forAll(precision, 25, { ...fields, power: between(-20, 0) }, ({ n, seed, power }) => {
      const x = ofNorm(seededRandom(seed), n, 2 ** power);
      const a = rounded(precision, exponential(x));
      expectClose(precision, 'log', call(linalg.logm, a), x, n, 1);
      expectClose(precision, 'root', call(linalg.sqrtm, a), exponential(scale(x, 0.5)), n);
    });
  });

  test('sqrtm and logm of any matrix are real unless it has a negative eigenvalue', () => {
    forAll(precision, 25, fields, ({ n, seed }) => {
      const a = randomMatrix(precision, seededRandom(seed), n, n);
      const A = input(precision, a);
      const kind = linalg
        .eigvals(A)
        .toArray()
        .some(({ re, im }) => re < 0 && im === 0)
        ? complexOf(precision)
        : precision;
      const [root, log] = [read(kind, linalg.sqrtm(A)), read(kind, linalg.logm(A))];
      expectClose(precision, 'X X', multiply(root, root), a, n, norm1(root) ** 2);
      expectClose(precision, 'e^log', read(z, linalg.expm(input(z, log))), a, n, norm1(a) * (1 + norm1(log)) ** 2);
    });
  });

  test('Sylvester and Lyapunov equations', () => {
    forAll(precision, 20, { n: between(0, 30), m: smallSize, seed: anySeed }, ({ m, n, seed }) => {
      const random = seededRandom(seed);
      const [a, b, c, q] = [
        [n, n],
        [m, m],
        [n, m],
        [n, n],
      ].map((shape) => randomMatrix(precision, random, ...shape));
      const stable = shifted(precision, a, -n - 1);
      let x = call(linalg.solveSylvester, a, b, c);
      expectClose(
        precision,
        'Sylvester',
        add(multiply(a, x), multiply(x, b)),
        c,
        n + m,
        (norm1(a) + norm1(b)) * norm1(x),
      );
      x = call(linalg.solveContinuousLyapunov, stable, q);
      expectClose(
        precision,
        'continuous',
        add(multiply(stable, x), multiply(x, adjoint(stable))),
        q,
        n,
        norm1(stable) * norm1(x),
      );
      x = call(linalg.solveDiscreteLyapunov, a, q);
      expectClose(precision, 'discrete', subtract(x, transformed(a, x)), q, n, (1 + norm1(a) ** 2) * norm1(x));
    });
  });

  test('the solutions of Riccati equations are Hermitian and stabilize', () => {
    forAll(precision, 20, { n: between(1, 10), fewer: between(0, 2), seed: anySeed }, ({ n, fewer, seed }) => {
      const [random, m] = [seededRandom(seed), Math.max(1, n - fewer)];
      const [a, b] = [ofNorm(random, n, 1.5), randomMatrix(precision, random, n, m)];
      const [q, r] = [definite(precision, random, n), definite(precision, random, m)];
      let x = call(linalg.solveContinuousAre, a, b, q, r);
      let loop = subtract(a, multiply(b, solved(r, adjointTimes(b, x))));
      expectClose(
        precision,
        'continuous',
        add(adjointTimes(a, x), multiply(x, loop)),
        scale(q, -1),
        n,
        norm1(x) * (1 + norm1(x)),
      );
      expect([norm1(subtract(x, adjoint(x))), eigenvalues(loop).filter(({ re }) => re >= 0)]).toEqual([0, []]);

      x = call(linalg.solveDiscreteAre, a, b, q, r);
      loop = subtract(a, multiply(b, solved(add(r, transformed(adjoint(b), x)), multiply(adjoint(b), x, a))));
      expectClose(precision, 'discrete', subtract(x, multiply(adjoint(a), x, loop)), q, n, norm1(x) * (1 + norm1(x)));
      expect([norm1(subtract(x, adjoint(x))), eigenvalues(loop).filter((value) => abs(value) >= 1)]).toEqual([0, []]);
    });
  });
});
