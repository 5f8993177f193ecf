/** Calls of the Hermitian eigenvalue routines by name, and the judgement of what they return. */
import assert from 'node:assert/strict';
import * as lapack from 'lapack-ts';
import { adjointTimes, conj, get, multiply, norm1, scale, subtract, tabulate, unitScale } from './matrix';
import { bandPlace, isInPart, packedPlace } from './places';
import { realOf } from './precisions';
import { randomMatrix } from './random';
import { errorRatio, expectRatio, orthogonalityRatio } from './ratios';
import { signatures } from './signatures';
import { nanArray, readMatrix } from './storage';

export const THRESHOLD = 20;

export const tridiagonalMatrix = ({ d, e }) =>
  tabulate(d.length, d.length, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));

/** With `kd` diagonals on either side, and `lift` added to the main one. */
export function randomHermitian(precision, random, n, kd = n, lift = 0) {
  const x = randomMatrix(precision, random, n, n);
  const entry = (i, j) =>
    i === j ? precision.round(get(x, i, i).re + lift) : i > j ? get(x, i, j) : conj(get(x, j, i));
  return tabulate(n, n, (i, j) => (Math.abs(i - j) > kd ? 0 : entry(i, j)));
}

/** A triangle as the argument of this name holds it, full, packed or banded, with NaN in all other places. */
export function storeTriangle(precision, name, uplo, a, kd = a.rows) {
  const n = a.rows;
  const data = nanArray(precision, (n + 1) * (Math.max(n, kd) + 2));
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(0, j - kd); i < Math.min(n, j + kd + 1); i++) {
      if (!isInPart(uplo, i, j)) continue;
      const band = bandPlace(uplo === 'U' ? kd : 0, kd + 2, i, j);
      const at =
        precision.width * (name[1] === 'p' ? packedPlace(uplo, n, i, j) : name[1] === 'b' ? band : i + j * (n + 1));
      data[at] = a.re[i + j * n];
      if (precision.complex) data[at + 1] = a.im[i + j * n];
    }
  }
  return data;
}

/**
 * Calls a routine with the `given` arguments, by name; all others are outputs or workspace, with room to spare. Returns
 * them all, and INFO.
 */
export function callByName(precision, base, given) {
  const name = precision.name(base);
  const { params } = signatures.find((signature) => signature.name === name);
  const { n = 0, kd = 0, kb = 0 } = given;
  const args = {};
  for (const { name, type, array, intent, sizeOf } of params) {
    const isSquare = ['z', 'q', 'x'].includes(name) && given.jobz !== 'N';
    const room = array ? 2 * (n + 1) * (isSquare ? Math.min(n, given.nzc ?? n) + 1 : 1) : 1;
    const ld = { ldab: kd + 2, ldbb: kb + 2 }[name] ?? n + 1;
    if (name in given) args[name] = given[name];
    else if (intent === 'in' && !array)
      args[name] = sizeOf ? 2 ** 31 - 1 : name.startsWith('ld') ? ld : name === 'nzc' ? n : 0;
    else if (type === 'int' || type === 'bool') args[name] = new Int32Array(room).fill(-1);
    else args[name] = nanArray(type[0] === 'c' ? precision : realOf(precision), room);
  }
  return { ...args, info: lapack[name](...Object.values(args)) };
}

/**
 * Runs any driver, or stemr or stegr, on `a` (and `b`) or on `d` and `e`. The problem's other fields are arguments. Returns the
 * `values`, the `vectors` if there are any, and all arguments.
 */
export function solveEigenproblem(precision, base, { a, b, d, e, ...options }) {
  const n = a ? a.rows : d.length;
  const given = { itype: 1, jobz: 'V', range: 'A', uplo: 'L', n, kd: Math.max(0, n - 1), ...options };
  const suffix = { p: 'p', b: 'b' }[base[1]] ?? '';
  const width = (kd) => (suffix === 'b' ? kd : n);
  Object.assign(given, { ka: given.kd, kb: given.kb ?? given.kd });
  if (a) given[`a${suffix}`] = storeTriangle(precision, `a${suffix}`, given.uplo, a, width(given.kd));
  if (b) given[`b${suffix}`] = storeTriangle(precision, `b${suffix}`, given.uplo, b, width(given.kb));
  if (d) Object.assign(given, { d: precision.Array.from(d), e: precision.Array.from(e) });
  const result = callByName(precision, base, given);
  assert.equal(result.info, 0, `INFO of ${base}`);
  const m = result.m?.[0] ?? n;
  const values = Array.from((result.w ?? result.d).subarray(0, m));
  const vectors = given.jobz === 'V' ? readMatrix(precision, result.z ?? result.a, n, m, n + 1) : null;
  return { ...result, values, vectors };
}

export const timesValues = (z, values) =>
  tabulate(z.rows, z.cols, (i, j) => ({ re: get(z, i, j).re * values[j], im: get(z, i, j).im * values[j] }));

/** Increasing values, orthonormal vectors with small residuals, and true supports. */
export function expectEigenpairs(what, precision, a, { values, vectors, isuppz, ifail }, threshold = THRESHOLD) {
  assert.deepEqual(
    values,
    values.toSorted((x, y) => x - y),
    `${what}: the order of the values`,
  );
  if (!vectors) return;
  const unit = unitScale(a);
  const scaled = scale(a, unit);
  const error = subtract(
    adjointTimes(scaled, vectors),
    timesValues(
      vectors,
      values.map((value) => value * unit),
    ),
  );
  expectRatio(`${what}: residual`, errorRatio(norm1(error), norm1(scaled), a.rows, precision.ulp), threshold);
  expectRatio(`${what}: orthogonality`, orthogonalityRatio(vectors, precision.ulp), threshold);
  if (ifail)
    assert(
      ifail.subarray(0, values.length).every((flag) => flag === 0),
      `${what}: IFAIL`,
    );
  for (let j = 0; isuppz && j < values.length; j++) {
    const rows = Array.from({ length: a.rows }, (_, i) => i).filter(
      (i) => get(vectors, i, j).re || get(vectors, i, j).im,
    );
    assert.deepEqual([isuppz[2 * j], isuppz[2 * j + 1]], [rows[0] + 1, rows.at(-1) + 1], `${what}: support ${j}`);
  }
}

/** The residual and the normalization of a generalized problem, for a well-conditioned B. */
export function expectPencilPairs(what, precision, { itype, a, b }, { values, vectors: z }) {
  const left = itype === 1 ? multiply(a, z) : itype === 2 ? multiply(a, b, z) : multiply(b, a, z);
  const right = timesValues(itype === 1 ? multiply(b, z) : z, values);
  const size = norm1(a) * norm1(z) * (itype === 1 ? 1 : norm1(b));
  expectRatio(`${what}: residual`, errorRatio(norm1(subtract(left, right)), size, a.rows, precision.ulp), THRESHOLD);
  // For the third type, B^-1 z = A z / lambda.
  const gram = adjointTimes(z, multiply(itype === 3 ? a : b, z));
  const expected = tabulate(z.cols, z.cols, (i, j) => (i !== j ? 0 : itype === 3 ? values[i] : 1));
  const norm = itype === 3 ? norm1(a) * norm1(b) : 1;
  expectRatio(
    `${what}: normalization`,
    errorRatio(norm1(subtract(gram, expected)), norm, a.rows, precision.ulp),
    THRESHOLD,
  );
}

const listOf = (n, entry) => Array.from({ length: Math.max(0, n) }, (_, i) => entry(i));
const tridiagonal = (n, diagonal, beside) => ({ d: listOf(n, diagonal), e: listOf(n - 1, beside) });
const decades = (random, count) => 10 ** (-count * Math.abs(random()));

/** Families of tridiagonal matrices, most of which defeat some routine of the reference. */
export const HARD_FAMILIES = {
  random: (random, n) => tridiagonal(n, random, random),
  graded(random, n) {
    const step = 10 ** ((-30 * Math.abs(random())) / n);
    return tridiagonal(
      n,
      (i) => random() * step ** i,
      (i) => random() * step ** (i + 0.5),
    );
  },
  scattered: (random, n) =>
    tridiagonal(
      n,
      () => random() * decades(random, 30),
      () => random() * decades(random, 30),
    ),
  'with a zero diagonal': (random, n) =>
    tridiagonal(
      n,
      () => 0,
      () => decades(random, 16),
    ),
  'of zeros and ones': (random, n) =>
    tridiagonal(
      n,
      () => Number(random() > 0),
      () => decades(random, 16),
    ),
  'near underflow': (random, n) =>
    tridiagonal(
      n,
      () => random() * 1e-160,
      (i) => (i === 0 || random() > 0.6 ? 3 : random() * 1e-159),
    ),
  'of glued Wilkinson matrices'(random, n) {
    const [half, glue] = [1 + Math.floor(10 * Math.abs(random())), decades(random, 16)];
    const order = 2 * half + 1;
    return tridiagonal(
      n,
      (i) => Math.abs(half - (i % order)),
      (i) => (i % order === order - 1 ? glue : 1),
    );
  },
  'near the identity'(random, n) {
    const size = 1e-13 * decades(random, 3);
    return tridiagonal(
      n,
      () => 1 + size * random(),
      () => size * random(),
    );
  },
};
