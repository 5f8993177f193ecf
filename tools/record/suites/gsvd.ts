/** Netlib's GSVD suite: eight shapes and eight types of matrix pair. */
import type { Argument } from '../../native';
import { badConditions, matrixSource, type Structure } from '../generate';
import { expectSuccess, type Precision, type Reals } from '../reference';
import { isDetermined, perturber, spread, TRIALS } from '../sensitivity';

/** M, P and N. */
const SHAPES = [
  [0, 4, 3],
  [5, 0, 10],
  [9, 12, 15],
  [10, 14, 12],
  [20, 10, 8],
  [12, 10, 20],
  [12, 20, 8],
  [40, 15, 20],
];
const SEED = [0, 0, 0, 1];
const LWORK = 8192;

/** A rank counts as unique if it holds with the tolerances scaled by each of these. */
const TOLERANCE_FACTORS = [1 / 4, 1, 4];

interface Pair {
  m: number;
  p: number;
  n: number;
  a: Reals;
  b: Reals;
}

interface Ranks {
  k: number;
  l: number;
}

const NO_JOBS = ['N', 'N', 'N'];
const NO_VECTORS = [null, 1, null, 1, null, 1];

function matrixArguments({ m, p, a, b }: Pair): Argument[] {
  return [a.slice(), Math.max(1, m), b.slice(), Math.max(1, p)];
}

/** K and L, with ALPHA(1:K+L) descending and BETA(1:K+L) ascending. */
function solve(precision: Precision, pair: Pair): Ranks & { alpha: Reals; beta: Reals } {
  const { m, p, n } = pair;
  const ggsvd3 = precision.routine('ggsvd3', `ttt iii ** *i*i ** *i*i*i *i ${precision.complex ? '*' : ''} * !`);
  const [k, l] = [new Int32Array(1), new Int32Array(1)];
  const [alpha, beta] = [precision.reals(n), precision.reals(n)];
  const rwork = precision.complex ? [precision.reals(2 * n)] : [];
  const workspace = [precision.elements(LWORK), LWORK, ...rwork, new Int32Array(n)];
  const info = ggsvd3(...NO_JOBS, m, n, p, k, l, ...matrixArguments(pair), alpha, beta, ...NO_VECTORS, ...workspace);
  expectSuccess('ggsvd3', info);
  const rank = k[0] + l[0];
  return { k: k[0], l: l[0], alpha: alpha.slice(0, rank).sort().reverse(), beta: beta.slice(0, rank).sort() };
}

/** K and L with the driver's two rank tolerances scaled. */
function ranksAt(precision: Precision, pair: Pair, factorA: number, factorB: number): Ranks {
  const { m, p, n, a, b } = pair;
  const lange = precision.routine('lange', 't ii *i * :r');
  const ggsvp3 = precision.routine('ggsvp3', `ttt iii *i*i rr ** *i*i*i * ${precision.complex ? '*' : ''} * *i !`);
  const tolerance = (x: Reals, rows: number): number =>
    Math.max(rows, n) * Math.max(lange('1', rows, n, x, Math.max(1, rows), null), precision.safeMin) * precision.ulp;
  const tolerances = [factorA * tolerance(a, m), factorB * tolerance(b, p)];
  const [k, l] = [new Int32Array(1), new Int32Array(1)];
  const rwork = precision.complex ? [precision.reals(2 * n)] : [];
  const workspace = [new Int32Array(n), ...rwork, precision.elements(n), precision.elements(LWORK), LWORK];
  const info = ggsvp3(...NO_JOBS, m, p, n, ...matrixArguments(pair), ...tolerances, k, l, ...NO_VECTORS, ...workspace);
  expectSuccess('ggsvp3', info);
  return { k: k[0], l: l[0] };
}

const range = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];

function recordResults(precision: Precision, pair: Pair): object {
  const perturb = perturber(precision);
  const { k, l, alpha, beta } = solve(precision, pair);
  const trials = Array.from({ length: TRIALS }, () =>
    solve(precision, { ...pair, a: perturb(pair.a), b: perturb(pair.b) }),
  );
  const ranks: Ranks[] = [
    ...trials,
    ...TOLERANCE_FACTORS.flatMap((x) => TOLERANCE_FACTORS.map((y) => ranksAt(precision, pair, x, y))),
  ];

  const alike = trials.filter((trial) => trial.k === k && trial.l === l);
  const [alphas, betas] = [alike.map((trial) => trial.alpha), alike.map((trial) => trial.beta)];
  const ulps = Math.max(spread(alpha, alphas, precision.ulp), spread(beta, betas, precision.ulp));
  const determined = alike.length >= TRIALS / 2 && isDetermined(ulps, precision);
  return {
    k,
    l,
    lRange: range(ranks.map((rank) => rank.l)),
    rankRange: range(ranks.map((rank) => rank.k + rank.l)),
    values: determined ? { alpha, beta, spread: ulps } : null,
  };
}

export function record(precision: Precision): object[] {
  const source = matrixSource(precision, SEED, 'symmetric');
  const { bad, worst } = badConditions(precision);
  const types: [Structure, Structure, number, number][] = [
    ['diagonal', 'upper', 100, 10],
    ['upper', 'upper', 100, 10],
    ['lower', 'upper', 100, 10],
    ['dense', 'dense', 100, 10],
    ['dense', 'dense', bad, bad],
    ['dense', 'dense', worst, worst],
    ['dense', 'dense', bad, worst],
    ['dense', 'dense', worst, bad],
  ];

  return SHAPES.flatMap(([m, p, n]) =>
    types.map(([structureA, structureB, conditionA, conditionB], index) => {
      const a = source(m, n, { structure: structureA, spectrum: 'geometric', condition: conditionA, norm: 10 });
      const b = source(p, n, { structure: structureB, spectrum: 'arithmetic', condition: conditionB, norm: 1000 });
      const pair = { m, p, n, a, b };
      return { ...pair, type: index + 1, ...recordResults(precision, pair) };
    }),
  );
}
