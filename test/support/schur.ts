/** Runs and judges the drivers of nonsymmetric eigenproblems. Eigenvalues are lists of `{ re, im }`. */
import assert from 'node:assert/strict';
import {
  abs,
  adjoint,
  block,
  conj,
  get,
  multiply,
  normFrobenius,
  scale,
  subtract,
  tabulate,
  unitScale,
} from './matrix';
import { errorRatio, expectRatio, orthogonalityRatio, residualRatio } from './ratios';
import { allocate, store } from './storage';
import { callWithWork, pass } from './svd';

export const THRESHOLD = 10;

/** W, or WR and WI. */
export function eigenvalueArrays(precision, n) {
  const arrays = Array.from({ length: precision.complex ? 1 : 2 }, () => allocate(precision, n).data);
  const [first, second] = arrays;
  const at = (_, i) => (second ? { re: first[i], im: second[i] } : { re: first[2 * i], im: first[2 * i + 1] });
  return { arrays, read: () => Array.from({ length: n }, at) };
}

/** Complex vectors, from the two real columns that a conjugate pair shares. */
export function unpackVectors(precision, values, v) {
  if (precision.complex) return v;
  return tabulate(v.rows, v.cols, (i, j) => {
    const sign = Math.sign(values[j].im);
    const first = sign < 0 ? j - 1 : j;
    return { re: get(v, i, first).re, im: sign && sign * get(v, i, first + 1).re };
  });
}

const rwork = (precision) => (precision.complex ? [null] : []);

export function runGeev(precision, a, jobs = 'VV', padding = 0) {
  const n = a.rows;
  const w = eigenvalueArrays(precision, n);
  const [vl, vr] = [...jobs].map((job) => (job === 'V' ? allocate(precision, n, n, padding) : null));
  const args = [...jobs, n, ...pass(store(precision, a, padding)), ...w.arrays, ...pass(vl), ...pass(vr)];
  callWithWork(precision, 'geev', args, rwork(precision));
  const values = w.read();
  const [left, right] = [vl, vr].map((v) => v && unpackVectors(precision, values, v.read()));
  return { values, left, right };
}

/** `select` gets `{ re, im }` in every precision. */
export function runGees(precision, a, { select = null, jobvs = 'V', padding = 0 } = {}) {
  const n = a.rows;
  const [t, w, sdim] = [store(precision, a, padding), eigenvalueArrays(precision, n), [0]];
  const z = jobvs === 'V' ? allocate(precision, n, n, padding) : null;
  const predicate = select && (precision.complex ? select : (re, im) => select({ re, im }));
  const args = [jobvs, select ? 'S' : 'N', predicate, n, ...pass(t), sdim, ...w.arrays, ...pass(z)];
  callWithWork(precision, 'gees', args, [...rwork(precision), null]);
  return { values: w.read(), t: t.read(), z: z?.read(), sdim: sdim[0] };
}

/** The largest |A x - lambda x| / (n ulp |A| |x|), for right vectors or left ones. */
export function eigenvectorRatio(precision, a, values, v, side = 'R') {
  const factor = unitScale(a);
  const scaled = scale(side === 'R' ? a : adjoint(a), factor);
  const images = multiply(scaled, v);
  const norm = normFrobenius(scaled);
  return values.reduce((largest, { re, im }, j) => {
    const [x, image] = [v, images].map((m) => block(m, 0, j, a.rows, 1));
    const value = { re: re * factor, im: im * factor };
    const error = normFrobenius(subtract(image, scale(x, side === 'R' ? value : conj(value))));
    return Math.max(largest, errorRatio(error / normFrobenius(x), norm, a.rows, precision.ulp));
  }, 0);
}

export function checkEigenvectors(precision, a, { values, left, right }) {
  for (const [side, v] of Object.entries({ L: left, R: right })) {
    if (!v) continue;
    expectRatio(`the residual on side ${side}`, eigenvectorRatio(precision, a, values, v, side), THRESHOLD);
    for (let j = 0; j < v.cols; j++) {
      const elements = Array.from({ length: v.rows }, (_, i) => get(v, i, j));
      const largest = (list) => Math.max(0, ...list.map(abs));
      expectRatio('the norm', Math.abs(normFrobenius(block(v, 0, j, v.rows, 1)) - 1) / precision.ulp, THRESHOLD);
      assert(largest(elements.filter(({ im }) => im === 0)) >= largest(elements) * (1 - 4 * precision.ulp));
    }
  }
}

/** Exact zeros, standard blocks, and these eigenvalues on the diagonal. */
export function checkSchurShape(precision, t, values) {
  for (let j = 0; j < t.cols; j++) {
    const isPair = !precision.complex && values[j].im > 0;
    for (let i = j + (isPair ? 2 : 1); i < t.rows; i++) assert.equal(abs(get(t, i, j)), 0, `T(${i}, ${j})`);
    assert(get(t, j, j).re === values[j].re && (!precision.complex || get(t, j, j).im === values[j].im));
    if (!isPair) continue;
    const [b, c] = [get(t, j, j + 1).re, get(t, j + 1, j).re];
    assert(Math.sign(b) === -Math.sign(c) && values[j + 1].re === values[j].re && values[j + 1].im === -values[j].im);
    const root = Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
    assert(Math.abs(root - values[j].im) <= 4 * precision.ulp * Math.max(root, precision.safeMin));
  }
}

export function checkSchur(precision, a, { values, t, z }) {
  checkSchurShape(precision, t, values);
  expectRatio('Z^H Z - I', orthogonalityRatio(z, precision.ulp), THRESHOLD);
  expectRatio('Z^H A Z - T', residualRatio({ left: z, a, right: z, expected: t }, a.rows, precision.ulp), THRESHOLD);
}

/** The largest distance when each expected value takes the nearest one that is left. */
export function spectralDistance(values, expected) {
  const left = [...values];
  return expected.reduce((largest, { re, im }) => {
    const distances = left.map((value) => Math.hypot(value.re - re, value.im - im));
    const least = Math.min(...distances);
    left.splice(distances.indexOf(least), 1);
    return Math.max(largest, least);
  }, 0);
}
