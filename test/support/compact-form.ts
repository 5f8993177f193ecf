/** Rebuilds singular vectors from the Q and IQ of bdsdc, by the rules of docs/bdsdc-compact-form.md alone. */
import { multiply, tabulate } from './matrix';

// Here a matrix is a list of columns.
const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const matrixOf = (columns) => tabulate(columns[0]?.length ?? 0, columns.length, (i, j) => columns[j][i]);

function blockDiagonal(...blocks) {
  const order = blocks.reduce((sum, { length }) => sum + length, 0);
  const columns = [];
  for (const block of blocks) {
    const top = columns.length;
    for (const column of block) {
      columns.push(new Float64Array(order));
      columns.at(-1).set(column, top);
    }
  }
  return columns;
}

function rotate(columns, a, b, [c, s]) {
  const [x, y] = [columns[a], columns[b]];
  columns[a] = x.map((_, i) => c * x[i] + s * y[i]);
  columns[b] = x.map((_, i) => c * y[i] - s * x[i]);
}

function normalized(x) {
  const norm = Math.hypot(...x);
  return x.map((element) => element / norm);
}

function multiplyColumns(columns, which, factor) {
  const { re, rows } = multiply(matrixOf(which.map((j) => columns[j])), matrixOf(factor));
  which.forEach((j, i) => (columns[j] = re.subarray(i * rows, (i + 1) * rows)));
}

/** A function that returns the next `count` numbers of an array. */
function reader(array) {
  let at = 0;
  return (count) => Array.from(array.subarray(at, (at += count)));
}

/** U and V of the upper bidiagonal matrix of order n. */
export function expandCompactForm(order, q, iq) {
  const [reals, integers] = [reader(q), reader(iq)];
  const columns = (count) => integers(count).map((j) => j - 1);
  const square = (n) => list(n, () => reals(n));

  function node(n, x) {
    if (n <= 25) return { u: square(n), v: square(n + x) };
    const h = Math.floor(n / 2);
    const [first, second] = [node(h, 1), node(n - h - 1, x)];
    const [u, v] = [blockDiagonal(first.u, [[1]], second.u), blockDiagonal(first.v, second.v)];
    const [k, r] = integers(2);

    const [c0, s0] = reals(2);
    if (x === 1) rotate(v, h, n, [c0, s0]);
    else v[h] = v[h].map((element) => c0 * element);
    for (let i = 0; i < r; i++) {
      const [[a, b], rotation] = [columns(2), reals(2)];
      for (const side of [u, v]) rotate(side, a, b, rotation);
    }

    const [kept, p, z, t] = [columns(k), reals(k), reals(k), reals(k)];
    const w = list(k, (i) => {
      const o = t[i] > 0 ? p[i] : p[i + 1];
      return list(k, (j) => z[j] / ((p[j] - o) * (p[j] + o) - t[i]));
    });
    const y = w.map((column) => list(k, (j) => (j === 0 ? -1 : p[j] * column[j])));
    multiplyColumns(v, kept, w.map(normalized));
    multiplyColumns(u, kept, y.map(normalized));
    return { u, v };
  }

  const { u, v } = node(order, 0);
  const sorted = order > 25 ? columns(order) : list(order, (j) => j);
  return { u: matrixOf(sorted.map((j) => u[j])), v: matrixOf(sorted.map((j) => v[j])) };
}
