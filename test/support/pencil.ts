/** Runs and judges the routines for matrix pencils. A pencil is `{ a, b }`, and an eigenvalue `{ re, im, beta }`. */
import assert from 'node:assert/strict';
import { abs, adjoint, block, conj, get, multiply, normFrobenius, scale, subtract, unitScale } from './matrix';
import { randomMatrix } from './random';
import { errorRatio, expectRatio, orthogonalityRatio, residualRatio } from './ratios';
import { THRESHOLD, eigenvalueArrays, unpackVectors } from './schur';
import { allocate, store } from './storage';

/** WORK and LWORK, ample for any call. */
export const work = (precision) => [new precision.Array(2), 1e9];
export const rwork = (precision) => (precision.complex ? [null] : []);

export function randomPencil(precision, random, n) {
  return { a: randomMatrix(precision, random, n, n), b: randomMatrix(precision, random, n, n) };
}

/** ALPHA, or ALPHAR and ALPHAI, and BETA. */
export function quotientArrays(precision, n) {
  const [alpha, beta] = [eigenvalueArrays(precision, n), allocate(precision, n)];
  function read() {
    const { re, im } = beta.read();
    assert(re.every((x) => x >= 0) && im.every((x) => x === 0), 'beta is not real, or is negative');
    return alpha.read().map((value, i) => ({ ...value, beta: re[i] }));
  }
  return { arrays: [...alpha.arrays, beta.data], read };
}

export const quotient = ({ re, im, beta }) => ({ re: re / beta, im: im / beta });

/** The arguments from N to LDVR, around SDIM if there is one, and a way to read them. */
function problem(precision, pencil, jobs, padding, sdim = []) {
  const n = pencil.a.rows;
  const [a, b] = [store(precision, pencil.a, padding), store(precision, pencil.b, padding)];
  const values = quotientArrays(precision, n);
  const sides = [...jobs].map((job) => (job === 'V' ? allocate(precision, n, n, padding) : null));
  const vectors = sides.flatMap((side) => (side ? [side.data, side.ld] : [null, 1]));
  return {
    args: [n, a.data, a.ld, b.data, b.ld, ...sdim, ...values.arrays, ...vectors],
    read: () => ({ a: a.read(), b: b.read(), values: values.read(), q: sides[0]?.read(), z: sides[1]?.read() }),
  };
}

/** `q` and `z` of the result are the left and the right eigenvectors. */
export function runGgev(precision, pencil, { jobs = 'VV', padding = 0, name = 'ggev' } = {}) {
  const { args, read } = problem(precision, pencil, jobs, padding);
  assert.equal(precision.routines[name](...jobs, ...args, ...work(precision), ...rwork(precision)), 0);
  return read();
}

export function runGgevx(precision, pencil, balanc, sense = 'N') {
  const { args, read } = problem(precision, pencil, 'VV', 0);
  const reals = (length) => new precision.Array(length);
  const [lscale, rscale, rconde, rcondv] = [0, 1, 2, 3].map(() => reals(pencil.a.rows));
  const extras = [[0], [0], lscale, rscale, reals(1), reals(1), rconde, rcondv];
  const spaces = [...work(precision), ...rwork(precision), null, null];
  assert.equal(precision.routines.ggevx(balanc, 'V', 'V', sense, ...args, ...extras, ...spaces), 0);
  return { ...read(), rconde, rcondv };
}

/** `select` gets `{ re, im, beta }` in every precision. */
export function runGges(precision, pencil, { jobs = 'VV', select = null, padding = 0, name = 'gges' } = {}) {
  const sdim = [0];
  const { args, read } = problem(precision, pencil, jobs, padding, name === 'gegs' ? [] : [sdim]);
  const selctg = precision.complex
    ? (alpha, beta) => select({ ...alpha, beta: beta.re })
    : (re, im, beta) => select({ re, im, beta });
  const [sorting, bwork] = name === 'gegs' ? [[], []] : [[select ? 'S' : 'N', selctg], [null]];
  const info = precision.routines[name](
    ...jobs,
    ...sorting,
    ...args,
    ...work(precision),
    ...rwork(precision),
    ...bwork,
  );
  return { info, sdim: sdim[0], ...read() };
}

/** |beta A x - alpha B x| against n ulp (|beta| |A| + |alpha| |B|) |x|, and the normalization, on both sides. */
export function checkPencilVectors(precision, pencil, { values, q, z }) {
  const [unitA, unitB] = [unitScale(pencil.a), unitScale(pencil.b)];
  for (const [side, packed] of Object.entries({ left: q, right: z })) {
    if (!packed) continue;
    const v = unpackVectors(precision, values, packed);
    const [a, b] = [scale(pencil.a, unitA), scale(pencil.b, unitB)].map((m) => (side === 'left' ? adjoint(m) : m));
    const [av, bv, normA, normB] = [multiply(a, v), multiply(b, v), normFrobenius(a), normFrobenius(b)];
    values.forEach(({ re, im, beta }, j) => {
      const column = (m) => block(m, 0, j, m.rows, 1);
      const x = column(v);
      const largest = Math.max(...x.re.map((part, i) => Math.abs(part) + Math.abs(x.im[i])));
      expectRatio(`the size of ${side} vector ${j}`, Math.abs(largest - 1) / precision.ulp, 4);
      const size = Math.max(abs({ re, im }) * unitA, beta * unitB);
      if (size === 0) return;
      const alpha = { re: (re * unitA) / size, im: (im * unitA) / size };
      const weight = (beta * unitB) / size;
      const residual = subtract(scale(column(av), weight), scale(column(bv), side === 'left' ? conj(alpha) : alpha));
      const norm = (weight * normA + abs(alpha) * normB) * normFrobenius(x);
      expectRatio(`${side} vector ${j}`, errorRatio(normFrobenius(residual), norm, v.rows, precision.ulp), THRESHOLD);
    });
  }
}

/** Unitary Q and Z that turn the pencil into a form with exact zeros, whose 2 x 2 blocks are standard. */
export function checkEquivalence(precision, pencil, { a, b, q, z }) {
  const n = a.rows;
  for (const [name, expected] of Object.entries({ a, b })) {
    expectRatio(name, residualRatio({ left: q, a: pencil[name], right: z, expected }, n, precision.ulp), THRESHOLD);
  }
  for (const u of [q, z]) expectRatio('Schur vectors', orthogonalityRatio(u, precision.ulp), THRESHOLD);
  const isZero = (m, i, j) => abs(get(m, i, j)) === 0;
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const isBlock = !precision.complex && i === j + 1 && isZero(b, j, i) && (j === 0 || isZero(a, j, j - 1));
      assert(isZero(b, i, j) && (isBlock || isZero(a, i, j)), `element (${i}, ${j}) is not zero`);
    }
  }
}

/** That, with these eigenvalues on the diagonal. */
export function checkPencilForm(precision, pencil, form) {
  checkEquivalence(precision, pencil, form);
  const { a, b, values } = form;
  values.forEach(({ re, im, beta }, j) => {
    assert(get(b, j, j).re >= 0 && get(b, j, j).im === 0, `T(${j}, ${j}) is not real, or is negative`);
    if (precision.complex || im === 0) {
      assert(re === get(a, j, j).re && im === get(a, j, j).im && beta === get(b, j, j).re, `eigenvalue ${j} differs`);
      assert(j + 1 === a.rows || abs(get(a, j + 1, j)) === 0, `block ${j} has real eigenvalues`);
      return;
    }
    const [s, t] = [a, b].map((m) => block(m, im > 0 ? j : j - 1, im > 0 ? j : j - 1, 2, 2));
    const [unitS, unitT] = [unitScale(s), unitScale(t)];
    const weighted = scale(scale(s, unitS), beta * unitT);
    const shift = scale(scale(t, unitT), { re: re * unitS, im: im * unitS });
    const m = subtract(weighted, shift);
    const product = (i, k) => scale(block(m, 0, i, 1, 1), get(m, 1, k));
    const leastSingular = normFrobenius(subtract(product(0, 1), product(1, 0))) / normFrobenius(m);
    const norm = normFrobenius(weighted) + normFrobenius(shift);
    expectRatio(`eigenvalue ${j} of a block`, errorRatio(leastSingular, norm, 2, precision.ulp), THRESHOLD);
  });
}
