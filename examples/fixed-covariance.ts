// The SVD of a non-square matrix in fixed point, through its covariance matrix A^T A, checked against double precision.
import { dgemm, dgesdd } from 'lapack-ts';
import { fi, jacobiSvd, svdType } from 'lapack-ts/fixed';

const [m, n, samples, wordLength] = [16, 8, 3, 32];

let state = 2024;
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
const matrices = Array.from({ length: samples }, () =>
  Array.from({ length: m }, () => Array.from({ length: n }, normal)),
);

// One type serves all samples, and none of them can overflow in it.
const maxAbs = Math.max(...matrices.flat(2).map(Math.abs));
const type = svdType(m, n, maxAbs, wordLength);
console.log(`A: word ${type.wordLength}, fraction ${type.fractionLength}`);

// A flattened list of rows is the transpose in LAPACK's column-major storage.
/** X^T Y - C for n columns in each, from lists of rows. */
function product(x: number[][], y: number[][], c = Array<number>(n * n).fill(0)) {
  const result = [...c];
  dgemm('N', 'T', n, n, x.length, 1, x.flat(), n, y.flat(), n, -1, result, n);
  return result;
}

function singularValues(square: number[]) {
  const s = Array<number>(n).fill(0);
  dgesdd('N', n, n, [...square], n, s, null, 1, null, 1, [0], 10 * n, null);
  return s;
}

const norm = (square: number[]) => singularValues(square)[0];
const transposed = (rows: number[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));
const identity = Array.from({ length: n * n }, (_, i) => Number(i % (n + 1) === 0));

for (const [sample, rows] of matrices.entries()) {
  const A = fi(rows, type);
  const { U, S, V, overflows } = jacobiSvd(A, { iterations: 10, preprocess: 'covariance' });

  const [a, u, s, v] = [A.toArray(), U.toArray(), S.toArray().flat(), V.toArray()];
  const covariance = product(a, a);
  const expected = singularValues(covariance);
  const scaledU = transposed(u).map((column, k) => column.map((x) => x * s[k]));
  const errors = {
    'U S V^T': norm(product(scaledU, transposed(v), covariance)) / expected[0],
    S: Math.hypot(...s.map((x, k) => x - expected[k])) / Math.hypot(...expected),
    'U^T U': norm(product(u, u, identity)),
    'V^T V': norm(product(v, v, identity)),
  };
  console.log(
    `\nSample ${sample + 1}: S has word ${S.wordLength}, fraction ${S.fractionLength}; ${overflows} overflows`,
  );
  console.log(`  singular values of A: ${s.map((x) => Math.sqrt(x).toFixed(4)).join(' ')}`);
  for (const [name, error] of Object.entries(errors)) console.log(`  error of ${name}: ${error.toExponential(1)}`);
}
