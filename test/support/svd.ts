/** Runs the SVD drivers and checks their results against the contract. */
import assert from 'node:assert/strict';
import {
  adjoint,
  adjointTimes,
  block,
  get,
  multiply,
  norm1,
  normFrobenius,
  scale,
  subtract,
  tabulate,
  unitScale,
} from './matrix';
import { realOf } from './precisions';
import { errorRatio, expectRatio, largestDifference, orthogonalityRatio } from './ratios';
import { allocate, nanArray, store } from './storage';

/** Stricter than netlib's 50. */
export const THRESHOLD = 20;

/** The array and the leading dimension of a stored matrix, or of one that is not referenced. */
export const pass = (x) => (x ? [x.data, x.ld] : [null, 1]);

/** Calls a routine whose arguments are `before`, WORK, LWORK and `after`, with the LWORK that a query names. */
export function callWithWork(precision, name, before, after = []) {
  const call = (work, lwork) =>
    assert.equal(precision.routines[name](...before, work, lwork, ...after), 0, `INFO of ${name}`);
  const size = nanArray(precision, 1);
  call(size, -1);
  call(nanArray(precision, size[0]), size[0]);
}

/** VL, VU, IL and IU, and the room for results: `count` if the selection has it, or else all that it may hold. */
export function selectionArguments({ range, vl = 0, vu = 0, il = 0, iu = 0, count }, order) {
  return { bounds: [vl, vu, il, iu], room: count ?? Math.min(order, /^i/i.test(range) ? iu - il + 1 : order) };
}

const realWork = (precision) => (precision.complex ? [nanArray(realOf(precision), 0)] : []);

/** Runs gesvd or gesdd. `sides` says where U and V^H go, in the letters of gesvd. */
function runWhole(precision, driver, a, { jobs, padding }, sides, iwork) {
  const [m, n, order] = [a.rows, a.cols, Math.min(a.rows, a.cols)];
  const input = store(precision, a, padding[0]);
  const s = nanArray(realOf(precision), order);
  const u = 'AS'.includes(sides[0]) ? allocate(precision, m, sides[0] === 'A' ? m : order, padding[1]) : undefined;
  const vt = 'AS'.includes(sides[1]) ? allocate(precision, sides[1] === 'A' ? n : order, n, padding[2]) : undefined;
  const problem = [...jobs, m, n, ...pass(input), s, ...pass(u), ...pass(vt)];
  callWithWork(precision, driver, problem, [...realWork(precision), ...iwork]);
  const left = input.read();
  return {
    s,
    u: sides[0] === 'O' ? block(left, 0, 0, m, order) : u?.read(),
    vt: sides[1] === 'O' ? block(left, 0, 0, order, n) : vt?.read(),
  };
}

const letter = (job) => job[0].toUpperCase();

/** The values of gesvj and gejsv, from SVA and their scale. */
const factored = (sva, factor) => ({ sva, s: Float64Array.from(sva, (value) => value * factor) });

/** `ctol` is for JOBU = 'C', and `rows` the matrix that JOBV = 'A' multiplies. */
function runGesvj(precision, a, { jobs, padding, ctol = NaN, rows }) {
  const [, jobu, jobv] = Array.from(jobs, letter);
  const [m, n] = [a.rows, a.cols];
  const input = store(precision, a, padding[0]);
  const [sva, report] = [n, 6].map((length) => nanArray(realOf(precision), length));
  report[0] = ctol;
  const wantsV = 'VJ'.includes(jobv);
  const v = wantsV ? allocate(precision, n, n, padding[2]) : rows && store(precision, rows, padding[2]);
  const work = precision.complex
    ? [nanArray(precision, 1), Math.max(1, m + n), report, Math.max(6, n)]
    : [report, Math.max(6, m + n)];
  const info = precision.routines.gesvj(...jobs, m, n, ...pass(input), sva, rows?.rows ?? 0, ...pass(v), ...work);
  assert.equal(info, 0, 'INFO of gesvj');
  const [left, right] = [input.read(), v?.read()];
  const u = jobu === 'N' ? undefined : left;
  return { ...factored(sva, report[0]), u, vt: wantsV ? adjoint(right) : undefined, left, right, report };
}

function runGejsv(precision, a, { jobs, padding }) {
  const [, jobu, jobv] = Array.from(jobs, letter);
  const [m, n] = [a.rows, a.cols];
  const input = store(precision, a, padding[0]);
  const [sva, report] = [n, 7].map((length) => nanArray(realOf(precision), length));
  const u = 'UF'.includes(jobu) ? allocate(precision, m, jobu === 'F' ? m : n, padding[1]) : undefined;
  const v = 'VJ'.includes(jobv) ? allocate(precision, n, n, padding[2]) : undefined;
  const iwork = new Int32Array(precision.complex ? 4 : 3).fill(-7);
  const work = precision.complex
    ? [nanArray(precision, 2), 2 * n + 2, report, Math.max(7, n)]
    : [report, Math.max(2 * m + n, 4 * n + 1, 7)];
  const info = precision.routines.gejsv(...jobs, m, n, ...pass(input), sva, ...pass(u), ...pass(v), ...work, iwork);
  assert.equal(info, 0, 'INFO of gejsv');
  input.read();
  return { ...factored(sva, report[0] / report[1]), u: u?.read(), vt: v && adjoint(v.read()), report, iwork };
}

/** Left vectors from the factored form of gesvdq: the reflectors, last first, and then the row exchanges undone. */
function unfactor(reflectors, tau, exchanges, small) {
  let u = tabulate(reflectors.rows, small.cols, (i, j) => (i < small.rows ? get(small, i, j) : 0));
  for (let j = small.rows - 1; j >= 0; j--) {
    const w = tabulate(u.rows, 1, (i) => (i > j ? get(reflectors, i, j) : Number(i === j)));
    u = subtract(u, multiply(scale(w, get(tau, j, 0)), adjointTimes(w, u)));
  }
  const origins = Array.from({ length: u.rows }, (_, i) => i);
  exchanges.forEach((row, i) => ([origins[i], origins[row - 1]] = [origins[row - 1], origins[i]]));
  return tabulate(u.rows, u.cols, (i, j) => get(u, origins.indexOf(i), j));
}

/** If a job is 'R', only NUMRANK values are returned as `s`, and the others must be zero. */
function runGesvdq(precision, a, { jobs, padding }) {
  const [, jobp, , jobu, jobv] = Array.from(jobs, letter);
  const [m, n] = [a.rows, a.cols];
  const input = store(precision, a, padding[0]);
  const [s, report] = [n, 2].map((length) => nanArray(realOf(precision), length));
  const u = jobu === 'N' ? undefined : allocate(precision, jobu === 'F' ? n : m, jobu === 'A' ? m : n, padding[1]);
  const vt = jobv === 'N' ? undefined : allocate(precision, n, n, padding[2]);
  const [found, iwork] = [1, Math.max(1, jobp === 'P' ? n + m - 1 : n)].map((size) => new Int32Array(size).fill(-7));
  const tau = allocate(precision, n);
  const work = [iwork, iwork.length, tau.data, 2 * n + 2, report, 2];
  const info = precision.routines.gesvdq(...jobs, m, n, ...pass(input), s, ...pass(u), ...pass(vt), found, ...work);
  assert.equal(info, 0, 'INFO of gesvdq');

  const [numrank] = found;
  assert.equal(s.filter((value) => value !== 0).length, numrank, 'NUMRANK');
  if (jobu === 'R') u.expectUnchanged((_, j) => j >= numrank);
  if (jobv === 'R') vt.expectUnchanged((i) => i >= numrank);
  const [reflectors, left, right] = [input.read(), u?.read(), vt?.read()];
  const forms = {
    R: () => block(left, 0, 0, m, numrank),
    F: () => unfactor(reflectors, tau.read(), n > 0 ? iwork.subarray(n) : [], left),
  };
  return {
    s: jobu === 'R' || jobv === 'R' ? s.slice(0, numrank) : s,
    u: forms[jobu]?.() ?? left,
    vt: jobv === 'R' ? block(right, 0, 0, numrank, n) : right,
    ...{ numrank, report, iwork, reflectors },
  };
}

/** For each driver, the jobs that give thin vectors, and how to call it. */
const DRIVERS = {
  gesvd: {
    thin: 'SS',
    run: (precision, a, options) => runWhole(precision, 'gesvd', a, options, Array.from(options.jobs, letter), []),
  },
  gesdd: {
    thin: 'S',
    run(precision, a, options) {
      const job = letter(options.jobs[0]);
      const sides = job !== 'O' ? job + job : a.rows >= a.cols ? 'OS' : 'SO';
      return runWhole(precision, 'gesdd', a, options, sides, [new Int32Array(0)]);
    },
  },
  gesvdx: {
    thin: 'VV',
    run(precision, a, { jobs, padding, select = { range: 'A' } }) {
      const [m, n] = [a.rows, a.cols];
      const { bounds, room } = selectionArguments(select, Math.min(m, n));
      const input = store(precision, a, padding[0]);
      const s = allocate(realOf(precision), room);
      const u = letter(jobs[0]) === 'V' ? allocate(precision, m, room, padding[1]) : undefined;
      const vt = letter(jobs[1]) === 'V' ? allocate(precision, room, n, padding[2]) : undefined;
      const [found, iwork] = [1, room].map((length) => new Int32Array(length).fill(-1));
      const problem = [...jobs, select.range, m, n, ...pass(input), ...bounds, found, s.data, ...pass(u), ...pass(vt)];
      callWithWork(precision, 'gesvdx', problem, [...realWork(precision), iwork]);

      const [ns] = found;
      input.read();
      s.expectUnchanged((i) => i >= ns);
      u?.expectUnchanged((_, j) => j >= ns);
      vt?.expectUnchanged((i) => i >= ns);
      if (u || vt) assert.deepEqual(iwork.slice(0, ns), new Int32Array(ns), 'IWORK');
      return { s: s.data.slice(0, ns), u: u && block(u.read(), 0, 0, m, ns), vt: vt && block(vt.read(), 0, 0, ns, n) };
    },
  },
  gesvj: { thin: 'GUV', run: runGesvj },
  gejsv: { thin: 'CUVNNN', run: runGejsv },
  gesvdq: { thin: 'HPNSV', run: runGesvdq },
};

/**
 * Calls a driver on A, with arrays of the least legal length. `jobs` holds its job letters, by default those for thin
 * vectors, and `padding` the extra rows of A, U and VT. gesvdx also takes `select`, { range, vl, vu, il, iu, count }.
 * Returns { s, u, vt }, wherever the job puts them; a side that was not asked for is undefined. gesvj, gejsv and
 * gesvdq take no wide matrix, and also return their `report` from WORK or RWORK and their other outputs.
 */
export function runSvd(precision, driver, a, { jobs = DRIVERS[driver].thin, padding = [0, 0, 0], ...others } = {}) {
  return DRIVERS[driver].run(precision, a, { jobs, padding, ...others });
}

/** An ulp relative to `value`: more than the precision's if that is subnormal. */
const ulpAt = (precision, value) => precision.ulp * Math.max(1, value > 0 ? precision.safeMin / value : 1);

/** Compares singular values, to `size` ulps of `largest`, the 2-norm of their matrix. */
export function expectValues(precision, actual, expected, size, largest = expected[0]) {
  const ratio = errorRatio(largestDifference(actual, expected), largest, size, ulpAt(precision, largest));
  expectRatio('S - expected', ratio, THRESHOLD);
}

/** Compares singular values, each to `size` ulps of its own. */
export function expectRelativeValues(precision, actual, expected, size) {
  assert.equal(actual.length, expected.length, 'the number of values');
  expected.forEach((value, i) => {
    const ratio = errorRatio(Math.abs(actual[i] - value), value, size, ulpAt(precision, value));
    expectRatio(`s[${i}] = ${actual[i]} against ${value}`, ratio, THRESHOLD);
  });
}

function checkOrder(s) {
  s.forEach((value, i) => {
    assert(Object.is(value, 0) || (value > 0 && value < Infinity), `s[${i}] = ${Object.is(value, -0) ? '-0' : value}`);
    assert(i === 0 || s[i - 1] >= value, `S increases at ${i}`);
  });
}

/** The first columns of X, each times its weight. */
function weighted(x, weights) {
  return tabulate(x.rows, weights.length, (i, j) => {
    const { re, im } = get(x, i, j);
    return { re: re * weights[j], im: im * weights[j] };
  });
}

/**
 * Checks all or some triplets of A: the order of S, that U and V are orthonormal, and the residuals. With one side or
 * none, it tests what does not depend on the missing vectors.
 */
export function checkSvd(precision, matrix, { s, u, vt }) {
  checkOrder(s);
  const v = vt && adjoint(vt);
  if (u) expectRatio('I - U^H U', orthogonalityRatio(u, precision.ulp), THRESHOLD);
  if (v) expectRatio('I - V^H V', orthogonalityRatio(v, precision.ulp), THRESHOLD);

  const factor = unitScale(matrix);
  const a = scale(matrix, factor);
  const values = Array.from(s, (value) => value * factor);
  const norm = Math.max(norm1(a), norm1(adjoint(a)));
  const [size, unit] = [Math.max(a.rows, a.cols), ulpAt(precision, norm / factor)];
  const expectSmall = (what, error, against) => expectRatio(what, errorRatio(error, against, size, unit), THRESHOLD);
  const expectEqual = (what, x, y, against = norm) => expectSmall(what, norm1(subtract(x, y)), against);
  const thin = (x) => block(x, 0, 0, x.rows, s.length);
  const isWhole = s.length === Math.min(a.rows, a.cols);

  if (isWhole) expectSmall('|A| - |S|', Math.abs(normFrobenius(a) - Math.hypot(...values)), normFrobenius(a));
  if (u && v && isWhole) {
    expectEqual('A - U S V^H', a, multiply(weighted(u, values), adjoint(thin(v))), norm1(a));
  } else if (u && v) {
    expectEqual('A V - U S', multiply(a, thin(v)), weighted(u, values));
    expectEqual('A^H U - V S', adjointTimes(a, thin(u)), weighted(v, values));
  } else if (u || v) {
    const [b, x] = u ? [adjoint(a), thin(u)] : [a, thin(v)];
    const squares = values.map((value) => value * value);
    const what = u ? 'A A^H U - U S^2' : 'A^H A V - V S^2';
    expectEqual(what, adjointTimes(b, multiply(b, x)), weighted(x, squares), 2 * norm * norm);
  }
}
