/** Solves that refuse a matrix which, once its rows and columns are scaled to like sizes, is singular to working precision. */
import * as lapack from 'lapack-ts';
import { exponent, powerOfTwo } from '../../core/floats';
import { type Dense, copyOf, epsilonOf, isComplex, realOf, scaleEntries, widthOf, zeros } from '../arrays/dense';
import { type Factored, factorLu, invertFactors } from './factors';
import { attempt, lange, matrix, pick } from './routines';

/** The factors on the rows and on the columns, which are powers of two; null for ones. */
export type Scaling = [rows: ArrayLike<number> | null, cols: ArrayLike<number> | null];

export function singular(name: string, detail = ''): RangeError {
  return new RangeError(`${name} is singular${detail}`);
}

/** Scales A as geequb advises, if that changes much. */
export function equilibrate(name: string, a: Dense): Scaling {
  const [r, c] = [a.rows, a.cols].map((length) => zeros(realOf(a.dtype), length).data);
  const [rowRatio, colRatio, largest, equed] = [[1], [1], [1], ['N']];
  const info = attempt('geequb', a, [lapack.sgeequb, lapack.dgeequb, lapack.cgeequb, lapack.zgeequb])(
    a.rows,
    a.cols,
    ...matrix(a),
    r,
    c,
    rowRatio,
    colRatio,
    largest,
  );
  if (info > 0) throw singular(name, `: ${info <= a.rows ? `row ${info - 1}` : `column ${info - a.rows - 1}`} is zero`);
  // The factors on the columns are those for the scaled rows, so it is both or neither.
  const ratio = Math.min(rowRatio[0], colRatio[0]);
  pick(a, [lapack.slaqge, lapack.dlaqge, lapack.claqge, lapack.zlaqge])(
    a.rows,
    a.cols,
    ...matrix(a),
    r,
    c,
    ratio,
    ratio,
    largest[0],
    equed,
  );
  return [equed[0] === 'N' ? null : r, equed[0] === 'B' ? c : null];
}

/** Enough for the whole range of exponents, since each pass halves their spread. */
const MOST_PASSES = 12;

/** Scales rows and columns alike until each has its largest element near 1 (Ruiz). */
export function equilibrateSymmetrically(a: Dense): Scaling {
  const { rows: n, data } = a;
  const height = widthOf(a.dtype) * n;
  const [total, step] = [new Float64Array(n).fill(1), new Float64Array(n)];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    for (let j = 0; j < n; j++) {
      let largest = 0;
      for (let i = j * height; i < (j + 1) * height; i++) if (Math.abs(data[i]) > largest) largest = Math.abs(data[i]);
      step[j] = largest === 0 ? 1 : powerOfTwo(-(exponent(largest) >> 1));
    }
    const isLevel = step.every(
      (factor) => factor <= 2 * step[0] && 2 * factor >= step[0] && factor < 1e9 && factor > 1e-9,
    );
    if (isLevel) return pass === 0 ? [null, null] : [total, total];
    scaleEntries(a, step, step);
    step.forEach((factor, j) => (total[j] *= factor));
  }
  return [total, total];
}

/** `factor` gets the scaled matrix. */
export function factorRegular<Factors extends Factored>(
  name: string,
  a: Dense,
  factor: (a: Dense) => Factors,
): Factors {
  const norm = lange('1', a);
  const factors = factor(a);
  const rcond = factors.rcond(norm);
  if (rcond >= epsilonOf(a.dtype) / 2) return factors;
  throw singular(
    name,
    rcond > 0 ? ` to working precision: its condition number is about ${(1 / rcond).toPrecision(2)}` : '',
  );
}

export function solveScaled([rows, cols]: Scaling, factors: Factored, b: Dense): Dense {
  if (rows) scaleEntries(b, rows, null);
  const x = factors.solve(b);
  if (cols) scaleEntries(x, cols, null);
  return x;
}

/** Up to this order, `boundsWell` is mostly sharp enough. */
const SMALL = 48;

/**
 * Whether the LU factors of a real A show at once that it is far from singular, which spares a small problem the scaling
 * and the estimate. With the moduli of a triangle, and minus signs off the diagonal, substitution bounds its inverse.
 */
function boundsWell(a: Dense, { rows: n, data }: Dense): boolean {
  let norm = 0;
  for (let i = 0; i < a.data.length; i++) norm += Math.abs(a.data[i]);
  const x: number[] = [];
  for (let i = 0; i < n; i++) {
    let sum = 1;
    for (let j = 0; j < i; j++) sum += Math.abs(data[i + j * n]) * x[j];
    x.push(sum);
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = x[i];
    for (let j = i + 1; j < n; j++) sum += Math.abs(data[i + j * n]) * x[j];
    x[i] = sum / Math.abs(data[i + i * n]);
    if (!(x[i] * norm * epsilonOf(a.dtype) < 1e-3)) return false;
  }
  return true;
}

const smallPivots = /* @__PURE__ */ new Int32Array(SMALL);

/** A^-1 B for matrices of one type, which are not changed. */
export function solveGeneral(name: string, a: Dense, b: Dense): Dense {
  if (a.rows <= SMALL && a.rows > 0 && !isComplex(a.dtype)) {
    const [lu, x] = [copyOf(a), copyOf(b)];
    const info = pick(a, [lapack.sgesv, lapack.dgesv])(a.rows, b.cols, lu.data, a.rows, smallPivots, x.data, a.rows);
    if (info === 0 && boundsWell(a, lu)) return x;
  }
  const scaled = copyOf(a);
  return solveScaled(equilibrate(name, scaled), factorRegular(name, scaled, factorLu), copyOf(b));
}

/** It overwrites A. */
export function inverse(name: string, a: Dense): Dense {
  const [rows, cols] = equilibrate(name, a);
  invertFactors(a, factorRegular(name, a, factorLu));
  if (rows || cols) scaleEntries(a, cols, rows);
  return a;
}
