/** Calls gsvj0 and gsvj1, and checks what they promise after any number of sweeps. */
import { expect } from 'vitest';
import { block, diagonal, get, multiply, normFrobenius, tabulate } from './matrix';
import { realOf } from './precisions';
import { errorRatio, expectRatio, orthogonalityRatio, residualRatio } from './ratios';
import { allocate, store } from './storage';

export const THRESHOLD = 30;

const columnOf = (a, j) => block(a, 0, j, a.rows, 1);
export const columnNorms = (a) => Array.from({ length: a.cols }, (_, j) => normFrobenius(columnOf(a, j)));

/** A diag(d), for a column d. */
export function timesDiagonal(a, d) {
  const factors = Array.from({ length: d.rows }, (_, j) => get(d, j, 0));
  return multiply(a, diagonal(a.cols, a.cols, factors));
}

/**
 * Runs gsvj1, or gsvj0 if `n1` is null. The results `a` and `v` include the factors in D.
 * By default V diag(D) starts as the identity, and so ends as the product of the rotations.
 */
export function runSweeps(precision, problem) {
  const { a, d, n1, tol, nsweep, jobv = 'V', padding = 0 } = problem;
  const { sva = columnNorms(timesDiagonal(a, d)), v = inverseDiagonal(d), mv = v.rows } = problem;
  const [storedA, storedD, storedV] = [store(precision, a, padding), store(precision, d), store(precision, v, padding)];
  const norms = realOf(precision).Array.from(sva);
  const [base, split] = n1 === null ? ['gsvj0', []] : ['gsvj1', [n1]];
  const info = precision.routines[base](
    ...[jobv, a.rows, a.cols, ...split, storedA.data, storedA.ld, storedD.data, norms, mv, storedV.data, storedV.ld],
    ...[precision.eps, precision.safeMin, tol, nsweep, allocate(precision, 1).data, a.rows],
  );
  const rows = { V: a.cols, A: mv, N: 0 }[jobv];
  storedV.expectUnchanged((i) => i >= rows);
  const factors = storedD.read();
  return {
    info,
    sva: Array.from(norms),
    a: timesDiagonal(storedA.read(), factors),
    v: timesDiagonal(block(storedV.read(), 0, 0, rows, a.cols), factors),
  };
}

function inverseDiagonal(d) {
  return tabulate(d.rows, d.rows, (i, j) => {
    const { re, im } = get(d, j, 0);
    return i === j ? { re: re / (re * re + im * im), im: -im / (re * re + im * im) } : 0;
  });
}

/** For a run with the default V: A diag(D) got the unitary factor in V, and SVA holds its sorted norms. */
export function checkSweeps(precision, { a, d }, result) {
  const { ulp } = precision;
  expectRatio('the rotations are unitary', orthogonalityRatio(result.v, ulp), THRESHOLD);
  const rotated = { a: timesDiagonal(a, d), right: result.v, expected: result.a };
  expectRatio('A is rotated like V', residualRatio(rotated, a.rows, ulp), THRESHOLD);
  columnNorms(result.a).forEach((norm, j) => {
    expectRatio(`sva[${j}] is a norm`, errorRatio(Math.abs(result.sva[j] - norm), norm, a.rows, ulp), THRESHOLD);
  });
  expect(result.sva).toEqual(result.sva.toSorted((x, y) => y - x));
}
