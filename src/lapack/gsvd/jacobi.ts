/** Paige's implicit Kogbetliantz iteration on A B^-1, in the form of Bai and Demmel. */
import { lags2 } from '../../aux/lags2';
import { scaleByPowerOfTwo } from '../../aux/lascl';
import { type Scalar, ZERO, abs, conj, div, divReal, im, neg, phase, re, scalar } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { norm2 } from '../../kernels/norms';
import { axpy, dot, rotate, scale, scaleReal } from '../../kernels/vector';
import type { Core, Exponents, Tolerances, Values } from './pair';
import { finishRow } from './values';

export const MOST_CYCLES = 40;

/** Rotates until each row of A is parallel to that of B. Returns the cycles that took, or more than MOST_CYCLES. */
export function makeRowsParallel(core: Core, tolerances: Tolerances): number {
  makeDiagonalReal(core.a, core.u);
  makeDiagonalReal(core.b, core.v);
  // A cycle turns upper triangles into lower ones, and the next turns them back.
  for (let cycles = 2; cycles <= MOST_CYCLES; cycles += 2) {
    sweep(core, true);
    sweep(core, false);
    let i = 0;
    while (i < core.a.rows && proportion(core.a.row(i, i), core.b.row(i, i), tolerances)) i++;
    if (i === core.a.rows) return cycles;
  }
  return MOST_CYCLES + 1;
}

function makeDiagonalReal(r: Matrix, factor: Matrix | null): void {
  for (let i = 0; i < r.rows; i++) {
    if (im(r.get(i, i)) === 0) continue;
    const turn = phase(r.get(i, i));
    scale(conj(turn), r.row(i));
    if (factor) scale(turn, factor.column(i));
  }
}

function sweep(core: Core, upper: boolean): void {
  for (let i = 0; i < core.b.rows; i++) for (let j = i + 1; j < core.b.rows; j++) rotatePair(core, upper, i, j);
}

/** Rows that A lacks count as zero, and stay so. */
function element(a: Matrix, i: number, j: number): Scalar {
  return i < a.rows ? a.get(i, j) : ZERO;
}

function rotatePair({ top, a, b, u, v, q }: Core, upper: boolean, i: number, j: number): void {
  const row = upper ? i : j;
  const col = upper ? j : i;
  const { csu, snu, csv, snv, csq, snq } = lags2(
    upper,
    re(element(a, i, i)),
    element(a, row, col),
    re(element(a, j, j)),
    re(b.get(i, i)),
    b.get(row, col),
    re(b.get(j, j)),
  );
  if (j < a.rows) {
    rotate(a.row(j), a.row(i), csu, conj(snu));
    if (u) rotate(u.column(j), u.column(i), csu, snu);
  }
  rotate(b.row(j), b.row(i), csv, conj(snv));
  if (v) rotate(v.column(j), v.column(i), csv, snv);
  rotate(a.column(j), a.column(i), csq, snq);
  rotate(b.column(j), b.column(i), csq, snq);
  if (top.rows > 0) rotate(top.column(j), top.column(i), csq, snq);
  if (q) rotate(q.column(j), q.column(i), csq, snq);
  dropRoundingErrors(a, row, col);
  dropRoundingErrors(b, row, col);
}

function dropRoundingErrors(r: Matrix, row: number, col: number): void {
  if (row < r.rows) {
    r.set(row, col, ZERO);
    r.set(row, row, scalar(re(r.get(row, row))));
  }
  if (col < r.rows) r.set(col, col, scalar(re(r.get(col, col))));
}

/** One row is `factor` times the other, the `direction`, up to its own tolerance. */
interface Proportion {
  direction: 'a' | 'b';
  factor: Scalar;
}

/** Null if the rows are not yet parallel. The row that is larger against its tolerance gives the direction. */
function proportion(a: Vector, b: Vector, tolerances: Tolerances): Proportion | null {
  const [normA, normB] = [norm2(a), norm2(b)];
  if (normA === 0 || normB === 0) return { direction: normA === 0 ? 'b' : 'a', factor: ZERO };
  const direction = normA * tolerances.b >= normB * tolerances.a ? 'a' : 'b';
  const factor = direction === 'a' ? multiple(b, a, normA, tolerances.b) : multiple(a, b, normB, tolerances.a);
  return factor === null ? null : { direction, factor };
}

/**
 * A factor for which |y - factor x| <= tolerance. The ratio of the diagonal elements keeps the most digits of a small
 * value, but can leave a large residual where they are tiny; the projection leaves the least.
 */
function multiple(y: Vector, x: Vector, normX: number, tolerance: number): Scalar | null {
  const ratio = div(y.get(0), x.get(0));
  if (distance(y, ratio, x) <= tolerance) return ratio;
  const start = mark();
  const unit = cloneVector(x);
  scaleReal(1 / normX, unit);
  const projection = divReal(dot(unit.conjugate(), y), normX);
  release(start);
  return distance(y, projection, x) <= tolerance ? projection : null;
}

function distance(y: Vector, factor: Scalar, x: Vector): number {
  const start = mark();
  const difference = cloneVector(y);
  axpy(neg(factor), x, difference);
  release(start);
  return norm2(difference);
}

/** Reads the values off parallel rows. Leaves R in A and D2 R in B, both at their true scale. */
export function splitRows({ a, b, u, v }: Core, tolerances: Tolerances, exponents: Exponents, values: Values): void {
  for (let i = 0; i < a.rows; i++) {
    const [rowOfA, rowOfB] = [a.row(i, i), b.row(i, i)];
    const { direction, factor } = proportion(rowOfA, rowOfB, tolerances)!;
    if (direction === 'a' && v) scale(phase(factor), v.column(i));
    if (direction === 'b' && u) scale(phase(factor), u.column(i));
    const { alpha, beta } =
      direction === 'a'
        ? finishRow(1, abs(factor), exponents, rowOfA, rowOfA, rowOfB)
        : finishRow(abs(factor), 1, exponents, rowOfB, rowOfA, rowOfB);
    values.alpha.set(i, alpha);
    values.beta.set(i, beta);
  }
  scaleByPowerOfTwo(b.from(a.rows, 0), exponents.b);
}
