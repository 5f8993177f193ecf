/** The contract of gsvj0 and gsvj1, on random problems. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectIllegal } from '../convention/refusal';
import { abs, adjointTimes, block, fromRows, get, multiply, rounded, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { expectRatio, residualRatio } from '../support/ratios';
import { signatures } from '../support/signatures';
import { checkSweeps, columnNorms, runSweeps, THRESHOLD, timesDiagonal } from '../support/sweeps';

const PROBLEM = {
  seed: anySeed,
  n: smallSize,
  extraRows: between(0, 5),
  split: fc.option(share, { freq: 2 }),
  columns: fc.constantFrom('plain', 'graded', 'some zero'),
  nsweep: between(0, 4),
  padding: between(0, 3),
};

function problemOf(precision, { seed, n, extraRows, split, columns, nsweep, padding }) {
  const random = seededRandom(seed);
  const m = n + extraRows;
  const size = {
    plain: () => 1,
    graded: () => precision.safeMax ** (0.4 * random()),
    'some zero': () => (random() < -0.4 ? 0 : 1),
  }[columns];
  const a = rounded(precision, timesDiagonal(randomMatrix(precision, random, m, n), tabulate(n, 1, size)));
  const d = randomMatrix(precision, random, n, 1);
  const n1 = split === null ? null : portion(split, n);
  return { a, d, n1, tol: (m + 4) * precision.ulp, nsweep, padding };
}

describeEachPrecision('Jacobi sweeps', (precision) => {
  const { ulp } = precision;

  test('rotate A diag(D), and return its norms in order', () => {
    forAll(precision, 40, PROBLEM, (drawn) => {
      const problem = problemOf(precision, drawn);
      const result = runSweeps(precision, problem);
      checkSweeps(precision, problem, result);
      expect([0, Math.max(0, problem.nsweep - 1)]).toContain(result.info);
    });
  });

  test('give the same rotations to the rows of V diag(D) that the job names, and to no others', () => {
    forAll(precision, 30, { ...PROBLEM, jobv: fc.constantFrom(...'VAN'), mv: between(0, 24) }, (drawn) => {
      const { jobv, mv, n, seed } = drawn;
      const problem = problemOf(precision, drawn);
      const v = randomMatrix(precision, seededRandom(seed + 1), 25, n);
      const { v: rotations, ...expected } = runSweeps(precision, problem);
      const { v: rotated, ...result } = runSweeps(precision, { ...problem, jobv, mv, v });
      expect(result).toEqual(expected);
      const rows = timesDiagonal(block(v, 0, 0, rotated.rows, n), problem.d);
      expectRatio('V', residualRatio({ a: rows, right: rotations, expected: rotated }, n, ulp), THRESHOLD);
    });
  });

  test('of gsvj0 converge to columns that are orthogonal within TOL', () => {
    forAll(precision, 20, { ...PROBLEM, looseness: fc.constantFrom(1, 100) }, (drawn) => {
      const problem = problemOf(precision, drawn);
      const tol = drawn.looseness * problem.tol;
      const { info, a } = runSweeps(precision, { ...problem, n1: null, tol, nsweep: 30 });
      expect(info).toBe(0);
      const inverses = columnNorms(a).map((norm) => (norm > 0 ? 1 / norm : 0));
      const u = timesDiagonal(
        a,
        tabulate(a.cols, 1, (j) => inverses[j]),
      );
      const cosines = adjointTimes(u, u);
      for (let q = 0; q < a.cols; q++) {
        for (let p = 0; p < q; p++) expectRatio(`cosine ${p}, ${q}`, abs(get(cosines, p, q)) / tol, 2);
      }
    });
  });

  test('of gsvj1 rotate no pair within a group', () => {
    const a = fromRows([
      [1, 3, 0, 0],
      [1, 4, 0, 0],
      [0, 0, 5, 2],
      [0, 0, 12, 0],
    ]);
    const problem = { a, d: tabulate(4, 1, () => 1), n1: 2, tol: 4 * ulp, nsweep: 5 };
    const result = runSweeps(precision, problem);
    const order = fromRows([
      [0, 0, 0, 1],
      [0, 1, 0, 0],
      [1, 0, 0, 0],
      [0, 0, 1, 0],
    ]);
    expect([result.info, result.a]).toEqual([0, multiply(a, order)]);
  });

  test('of gsvj1 return the new norm of a column that is negligible beside its partner', () => {
    const large = Math.sqrt(precision.safeMax);
    const a = fromRows([
      [3 / large, large],
      [4 / large, 0],
    ]);
    const { sva } = runSweeps(precision, { a, d: tabulate(2, 1, () => 1), n1: 1, tol: 4 * ulp, nsweep: 1 });
    expectRatio('the small norm', Math.abs(sva[1] * large - 4) / (4 * ulp), THRESHOLD);
  });

  test.each(['gsvj0', 'gsvj1'])('of %s refuse illegal arguments', (base) => {
    const signature = signatures.find(({ name }) => name === precision.name(base));
    const illegal = [
      ['jobv', 'U'],
      ['m', -1],
      ['n', -1],
      ['n', 4, { m: 3 }],
      ['mv', -1, { jobv: 'A' }],
      ['mv', -1, { jobv: 'V' }],
      ['ldv', 3, { jobv: 'A', mv: 4 }],
      ['tol', 0.5, { eps: 0.5 }],
      ['tol', NaN],
      ['nsweep', -1],
      ['lwork', 2, { m: 3 }],
      ...(base === 'gsvj1'
        ? [
            ['n1', -1],
            ['n1', 4, { n: 3 }],
          ]
        : []),
    ];
    for (const [name, value, others] of illegal) {
      expectIllegal(
        signature,
        signature.params.find((param) => param.name === name),
        value,
        others,
      );
    }
  });
});
