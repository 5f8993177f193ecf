/** gsvj0 and gsvj1, sweep by sweep. Netlib has no tester for them. */
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { perturber, TRIALS } from '../sensitivity';

/** Rows and columns: within one tile of 8 columns, just beyond it, and with three and four tiles. */
const SHAPES = [
  [1, 1],
  [3, 2],
  [5, 5],
  [10, 8],
  [9, 9],
  [20, 17],
  [28, 26],
];
const TYPES = ['dense', 'factors in D', 'graded', 'zero columns', 'equal norms', 'orthogonal'] as const;
const MOST_SWEEPS = 20;
/** Leaves many pairs alone, and makes the rule for stopping early matter. */
const LOOSE_TOLERANCE = 2 ** -6;

interface Problem {
  m: number;
  n: number;
  type: (typeof TYPES)[number];
  a: Reals;
  d: Reals;
  sva: Reals;
}

/** `n1` is null for gsvj0. */
interface Settings {
  n1: number | null;
  tol: number;
  nsweep: number;
}

function columnsOf(a: Reals, n: number): Reals[] {
  const length = a.length / n;
  return Array.from({ length: n }, (_, j) => a.subarray(j * length, (j + 1) * length));
}

function problems(precision: Precision): Problem[] {
  const source = matrixSource(precision, [1, 3, 5, 7], 'symmetric');
  return SHAPES.flatMap(([m, n]) =>
    TYPES.map((type) => {
      const condition = type === 'orthogonal' ? 1 : 10;
      const a = source(m, n, { structure: 'dense', spectrum: 'geometric', condition, norm: 1 });
      const d = precision.elements(n);
      const sva = precision.reals(n);
      columnsOf(a, n).forEach((column, j) => {
        const scattered = ((7 * j + 3) % n) / n;
        const factor = {
          dense: 1,
          'factors in D': 1,
          graded: precision.ulp ** scattered,
          'zero columns': j % 3 === 1 ? 0 : 1,
          'equal norms': 1 / Math.hypot(...column),
          orthogonal: 1 + scattered,
        }[type];
        column.set(column.map((x) => factor * x));
        // The reference's complex routines ignore D, which is harmless only for phases.
        const shift = type === 'factors in D' ? 2 * scattered - 0.5 : 0;
        if (precision.complex) d.set([Math.cos(shift), Math.sin(shift)], 2 * j);
        else d[j] = 1 + shift;
        sva[j] = type === 'equal norms' ? 1 : Math.hypot(...column) * (precision.complex ? 1 : d[j]);
      });
      return { m, n, type, a, d, sva };
    }),
  );
}

export function record(precision: Precision): object[] {
  const { ulp, safeMin } = precision;
  const gsvj0 = precision.routine('gsvj0', 'tii *i ** i*i rrri *i !');
  const gsvj1 = precision.routine('gsvj1', 'tiii *i ** i*i rrri *i !');
  const perturb = perturber(precision);
  // A tenth of what the test allows.
  const drift = ulp > Number.EPSILON ? 2e-5 : 1e-10;

  function solve({ m, n, a, d, sva: norms }: Problem, { n1, tol, nsweep }: Settings): { info: number; sva: Reals } {
    const sva = norms.slice();
    const rest = [a.slice(), m, d.slice(), sva, 0, null, 1, ulp / 2, safeMin, tol, nsweep, precision.elements(m), m];
    return { info: n1 === null ? gsvj0('N', m, n, ...rest) : gsvj1('N', m, n, n1, ...rest), sva };
  }

  /** Each column is moved in proportion to itself, and TOL by the error of a computed cosine. */
  function isStable(problem: Problem, settings: Settings): boolean {
    const expected = solve(problem, settings);
    return Array.from({ length: TRIALS }).every((_, trial) => {
      const a = problem.a.slice();
      for (const column of columnsOf(a, problem.n)) column.set(perturb(column));
      const { info, sva } = solve({ ...problem, a }, { ...settings, tol: settings.tol + (trial % 2 ? ulp : -ulp) });
      return info === expected.info && expected.sva.every((x, j) => Math.abs(sva[j] - x) <= drift * x);
    });
  }

  /** Also the counts on both sides of convergence. After one sweep INFO is 0 in any case. */
  function sweepCounts(problem: Problem, n1: number | null, tol: number): number[] {
    let enough = 2;
    while (enough < MOST_SWEEPS && solve(problem, { n1, tol, nsweep: enough }).info > 0) enough++;
    return [...new Set([1, 2, enough - 1, enough, MOST_SWEEPS])];
  }

  return problems(precision).map((problem, index) => {
    const { m, n } = problem;
    const split = Math.round((n * (1 + (index % 4))) / 5);
    const runs = [null, split]
      .flatMap((n1) => [(m + 4) * ulp, LOOSE_TOLERANCE].map((tol) => ({ n1, tol })))
      .flatMap(({ n1, tol }) => sweepCounts(problem, n1, tol).map((nsweep) => ({ n1, tol, nsweep })))
      .filter((settings) => isStable(problem, settings))
      .map((settings) => ({ ...settings, ...solve(problem, settings) }));
    return { ...problem, runs };
  });
}
