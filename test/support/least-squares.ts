/** Runs the least-squares drivers, each with the workspace that its query asks for. */
import assert from 'node:assert/strict';
import { block, get, tabulate } from './matrix';
import { realOf } from './precisions';
import { allocate, nanArray, store } from './storage';

export const FULL_RANK = ['gels', 'gelst', 'getsls'];
export const ANY_RANK = ['gelsy', 'gelsx', 'gelss', 'gelsd'];

/** Calls `run(work, lwork)` as a query, and then with its answer. */
export function withQueriedWork(precision, run) {
  const work = nanArray(precision, 1);
  assert.equal(run(work, -1), 0);
  return run(work, work[0]);
}

/** Solves op(A) X = B. `rest` is what B holds under X. */
export function runDriver(precision, name, a, b, { trans = 'N', rcond = -1, padding = 1 } = {}) {
  const { rows: m, cols: n } = a;
  const storedA = store(precision, a, padding);
  const unused = { re: NaN, im: NaN };
  const room = tabulate(Math.max(m, n), b.cols, (i, j) => (i < b.rows ? get(b, i, j) : unused));
  const storedB = store(precision, room, padding);
  const system = [m, n, b.cols, storedA.data, storedA.ld, storedB.data, storedB.ld];
  const [rank, jpvt, s] = [Int32Array.of(-1), new Int32Array(n), allocate(realOf(precision), Math.min(m, n))];
  const rwork = precision.complex ? [[0]] : [];
  const args = FULL_RANK.includes(name)
    ? [trans, ...system]
    : [...system, /[xy]$/.test(name) ? jpvt : s.data, rcond, rank];
  const more = FULL_RANK.includes(name) ? [] : name === 'gelsd' ? [...rwork, [0]] : rwork;
  const routine = precision.routines[name];
  const info =
    name === 'gelsx'
      ? routine(...args, null, ...more)
      : withQueriedWork(precision, (work, lwork) => routine(...args, work, lwork, ...more));
  const [result, unknowns] = [storedB.read(), trans === 'N' ? n : m];
  const x = block(result, 0, 0, unknowns, b.cols);
  const rest = block(result, unknowns, 0, result.rows - unknowns, b.cols);
  return { info, x, rest, a: storedA.read(), rank: rank[0], jpvt, s: s.read().re };
}

/** Minimizes |c - A x| subject to B x = d. */
export function runGglse(precision, a, b, c, d) {
  const [sa, sb, sc, sd] = [a, b, c, d].map((matrix) => store(precision, matrix, 1));
  const x = allocate(precision, a.cols);
  const args = [a.rows, a.cols, b.rows, sa.data, sa.ld, sb.data, sb.ld, sc.data, sd.data, x.data];
  const info = withQueriedWork(precision, (work, lwork) => precision.routines.gglse(...args, work, lwork));
  const free = a.cols - b.rows;
  return { info, x: x.read(), rest: block(sc.read(), free, 0, a.rows - free, 1), a: sa.read(), b: sb.read() };
}

/** Minimizes |y| subject to d = A x + B y. */
export function runGgglm(precision, a, b, d) {
  const [sa, sb, sd] = [a, b, d].map((matrix) => store(precision, matrix, 1));
  const [x, y] = [allocate(precision, a.cols), allocate(precision, b.cols)];
  const args = [a.rows, a.cols, b.cols, sa.data, sa.ld, sb.data, sb.ld, sd.data, x.data, y.data];
  const info = withQueriedWork(precision, (work, lwork) => precision.routines.ggglm(...args, work, lwork));
  return { info, x: x.read(), y: y.read() };
}
