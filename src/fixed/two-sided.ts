/** The two-sided Jacobi SVD of Kogbetliantz. Which steps a sweep takes depends only on the shape. */
import type { Arithmetic } from './arithmetic';
import { type Grid, adjoint, partOf, tabulate } from './grid';
import { type Ordering, type Pair, stepsOfSweep } from './ordering';
import { type Rotation, annihilate, inverse, makeReal, rotate, rotationBy } from './rotations';

/** A = U diag(s) V^H, with s decreasing. */
export interface Factors<T> {
  u: Grid<T>;
  s: T[];
  v: Grid<T>;
}

/** So many sweeps, or as many as leave no part off the diagonal above a size. */
export type Schedule<T> = { ordering: Ordering } & ({ sweeps: number } | { negligible: T });

/** A guard against a hang, many times what even repeated singular values need. */
const MOST_SWEEPS = 300;

/** It destroys A. With `full`, U and V are square. */
export function twoSidedJacobi<T>(math: Arithmetic<T>, a: Grid<T>, schedule: Schedule<T>, full: boolean): Factors<T> {
  if (a.rows < a.cols) {
    const { u, s, v } = twoSidedJacobi(math, adjoint(a, math.negate), schedule, full);
    return { u: v, s, v: u };
  }
  const n = a.cols;
  if (a.rows === n) return solveSquare(math, a, schedule);
  const rotations = triangularize(math, a);
  const {
    u: small,
    s,
    v,
  } = solveSquare(
    math,
    tabulate(n, n, a.im !== null, (i, j, name) => partOf(a, i, j, name)),
    schedule,
  );
  const u = tabulate(a.rows, full ? a.rows : n, a.im !== null, (i, j, name) =>
    i < n && j < n ? partOf(small, i, j, name) : identityPart(math, i, j, name),
  );
  for (const rotation of rotations.reverse()) rotate(math, u, 'rows', inverse(math, rotation));
  return { u, s, v };
}

function identityPart<T>(math: Arithmetic<T>, i: number, j: number, name: string): T {
  return i === j && name === 're' ? math.one : math.zero;
}

/** Givens QR. Returns the rotations of the rows, in order. */
function triangularize<T>(math: Arithmetic<T>, a: Grid<T>): Rotation<T>[] {
  const rotations = [];
  for (let p = 0; p < a.cols; p++) {
    for (let q = p; q < a.rows; q++) {
      if (a.im) rotations.push(makeReal(math, a, 'rows', q, p));
      if (q > p) rotations.push(annihilate(math, a, p, q));
    }
  }
  return rotations;
}

function solveSquare<T>(math: Arithmetic<T>, a: Grid<T>, schedule: Schedule<T>): Factors<T> {
  const n = a.cols;
  const isComplex = a.im !== null;
  const [uAdjoint, v] = [0, 1].map(() => tabulate(n, n, isComplex, (i, j, name) => identityPart(math, i, j, name)));
  for (
    let sweep = 0;
    'sweeps' in schedule ? sweep < schedule.sweeps : !isDiagonal(math, a, schedule.negligible);
    sweep++
  ) {
    if (sweep === MOST_SWEEPS && 'negligible' in schedule)
      throw new Error(`svd: no convergence in ${MOST_SWEEPS} sweeps`);
    for (const pairs of stepsOfSweep(n, schedule.ordering)) diagonalizePairs(math, a, pairs, uAdjoint, v);
  }
  if (isComplex) for (let i = 0; i < n; i++) rotate(math, uAdjoint, 'rows', makeReal(math, a, 'rows', i, i));

  const isNegative = (j: number): boolean => math.isLess(partOf(a, j, j, 're'), math.zero);
  const signed = (j: number, x: T): T => (isNegative(j) ? math.negate(x) : x);
  const values = Array.from({ length: n }, (_, j) => signed(j, partOf(a, j, j, 're')));
  const order = values
    .map((_, j) => j)
    .sort((i, j) => Number(math.isLess(values[i], values[j])) - Number(math.isLess(values[j], values[i])));
  const u = adjoint(uAdjoint, math.negate);
  return {
    u: tabulate(n, n, isComplex, (i, j, name) => signed(order[j], partOf(u, i, order[j], name))),
    s: order.map((j) => values[j]),
    v: tabulate(n, n, isComplex, (i, j, name) => partOf(v, i, order[j], name)),
  };
}

function isDiagonal<T>({ isLess, negate }: Arithmetic<T>, a: Grid<T>, negligible: T): boolean {
  const isSmall = (x: T, at: number): boolean =>
    at % (a.cols + 1) === 0 || !(isLess(negligible, x) || isLess(x, negate(negligible)));
  return a.re.every(isSmall) && (a.im ?? []).every(isSmall);
}

/** The pairs turn at once: each operation is done for all of them before the next. */
function diagonalizePairs<T>(math: Arithmetic<T>, a: Grid<T>, pairs: Pair[], uAdjoint: Grid<T>, v: Grid<T>): void {
  if (a.im) {
    // A triangle has so few elements that phases can make all of them real.
    for (const [p, q] of pairs) {
      rotate(math, uAdjoint, 'rows', makeReal(math, a, 'rows', p, p));
      rotate(math, uAdjoint, 'rows', makeReal(math, a, 'rows', q, p));
      rotate(math, uAdjoint, 'rows', annihilate(math, a, p, q));
    }
    for (const [p, q] of pairs) rotate(math, v, 'columns', makeReal(math, a, 'columns', p, q));
    for (const [, q] of pairs) rotate(math, uAdjoint, 'rows', makeReal(math, a, 'rows', q, q));
  }
  const rotations = pairs.map((pair) => rotationsOfBlock(math, a, pair));
  for (const { left } of rotations) for (const grid of [a, uAdjoint]) rotate(math, grid, 'rows', left);
  for (const { right } of rotations) for (const grid of [a, v]) rotate(math, grid, 'columns', right);
  for (const [p, q] of pairs) a.re[p * a.cols + q] = a.re[q * a.cols + p] = math.zero;
}

/** The block is a multiple of a rotation plus a multiple of a reflection. Undoing both angles puts the larger value first. */
function rotationsOfBlock<T>(
  math: Arithmetic<T>,
  { re, cols }: Grid<T>,
  [p, q]: Pair,
): Record<'left' | 'right', Rotation<T>> {
  const { add, negate, halve } = math;
  const [first, above, below, second] = [re[p * cols + p], re[p * cols + q], re[q * cols + p], re[q * cols + q]];
  const turning = math.angle(add(first, second), add(below, negate(above)));
  const mirroring = math.angle(add(first, negate(second)), add(below, above));
  return {
    left: rotationBy(math, p, q, halve(add(mirroring, turning))),
    right: rotationBy(math, p, q, halve(add(mirroring, negate(turning)))),
  };
}
