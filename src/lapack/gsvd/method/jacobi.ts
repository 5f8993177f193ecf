/** Paige's implicit Kogbetliantz iteration on A B^-1, in the form of Bai and Demmel. */
import { lags2 } from '../lags2';
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { type Scalar, ZERO, abs, conj, div, divReal, im, neg, phase, re, scalar } from '../../../core/scalar';
import { mark, release } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { cloneVector } from '../../../kernels/copy';
import { norm2 } from '../../../kernels/norms';
import { axpy, dot, rotateColumns, scale, scaleReal } from '../../../kernels/vector';
import type { Core, Exponents, Tolerances, Values } from './pair';
import { finishRow } from './values';

export const MOST_CYCLES = 40;

/**
 * The GSVD of a core whose A and B have been scaled to about 1. Returns the number of cycles. Above MOST_CYCLES it has not
 * converged, and the core is an equivalent one.
 */
export function solveByJacobi(core: Core, tolerances: Tolerances, exponents: Exponents, values: Values): number {
  // Without rows of A nothing needs rotating; the reference then counts its two idle cycles.
  const cycles = core.a.rows > 0 ? makeRowsParallel(core, tolerances) : 2;
  if (cycles <= MOST_CYCLES) splitRows(core, tolerances, exponents, values);
  return cycles;
}

/** Rotates until each row of A is parallel to that of B. */
function makeRowsParallel(core: Core, tolerances: Tolerances): number {
  makeDiagonalReal(core.a, core.u);
  makeDiagonalReal(core.b, core.v);
  let secondChance = true;
  // A cycle turns upper triangles into lower ones, and the next turns them back.
  for (let cycles = 2; cycles <= MOST_CYCLES; cycles += 2) {
    sweep(core, true);
    sweep(core, false);
    const rows = Array.from({ length: core.a.rows }, (_, i) =>
      proportion(core.a.row(i, i), core.b.row(i, i), tolerances),
    );
    if (rows.includes(null)) continue;
    if (!secondChance || cycles === MOST_CYCLES || rows.every((row) => row!.ofDiagonals)) return cycles;
    secondChance = false;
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

/** Rows that A lacks count as zero, and stay so. */
function element(a: Matrix, i: number, j: number): Scalar {
  return i < a.rows ? a.get(i, j) : ZERO;
}

function sweep({ top, a, b, u, v, q }: Core, upper: boolean): void {
  const [rowsOfA, rowsOfB] = [a.transposed(), b.transposed()];
  for (let i = 0; i < b.rows; i++) {
    for (let j = i + 1; j < b.rows; j++) {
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
        rotateNonzeros(rowsOfA, i, j, csu, conj(snu), !upper);
        if (u) rotateColumns(u, j, i, csu, snu);
      }
      rotateNonzeros(rowsOfB, i, j, csv, conj(snv), !upper);
      if (v) rotateColumns(v, j, i, csv, snv);
      rotateNonzeros(a, i, j, csq, snq, upper);
      rotateNonzeros(b, i, j, csq, snq, upper);
      rotateColumns(top, j, i, csq, snq);
      if (q) rotateColumns(q, j, i, csq, snq);
      dropRoundingErrors(a, row, col);
      dropRoundingErrors(b, row, col);
    }
  }
}

/** Columns i and j of what began the sweep as an upper triangle are zero outside rows i to j; of a lower one, between. */
function rotateNonzeros(r: Matrix, i: number, j: number, c: number, s: Scalar, upper: boolean): void {
  if (upper) return rotateColumns(r, j, i, c, s, i, Math.min(j + 1, r.rows));
  rotateColumns(r, j, i, c, s, 0, Math.min(i + 1, r.rows));
  rotateColumns(r, j, i, c, s, j, r.rows);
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
  /**
   * Whether the factor is the ratio of the diagonal elements, which keeps the most digits of a value. Where they are
   * tiny that can leave too large a residual for good, and the factor comes from a projection, which leaves the least.
   */
  ofDiagonals: boolean;
}

/** Null if the rows are not yet parallel. The row that is larger against its tolerance gives the direction. */
function proportion(a: Vector, b: Vector, tolerances: Tolerances): Proportion | null {
  const [normA, normB] = [norm2(a), norm2(b)];
  if (normA === 0 || normB === 0) return { direction: normA === 0 ? 'b' : 'a', factor: ZERO, ofDiagonals: true };
  const direction = normA * tolerances.b >= normB * tolerances.a ? 'a' : 'b';
  const [x, y, tolerance] = direction === 'a' ? [a, b, tolerances.b] : [b, a, tolerances.a];
  const ratio = div(y.get(0), x.get(0));
  if (distance(y, ratio, x) <= tolerance) return { direction, factor: ratio, ofDiagonals: true };
  const factor = projection(y, x);
  return distance(y, factor, x) <= tolerance ? { direction, factor, ofDiagonals: false } : null;
}

function projection(y: Vector, x: Vector): Scalar {
  const start = mark();
  const norm = norm2(x);
  const unit = cloneVector(x);
  scaleReal(1 / norm, unit);
  const factor = divReal(dot(unit.conjugate(), y), norm);
  release(start);
  return factor;
}

function distance(y: Vector, factor: Scalar, x: Vector): number {
  const start = mark();
  const difference = cloneVector(y);
  axpy(neg(factor), x, difference);
  release(start);
  return norm2(difference);
}

/** Reads the values off parallel rows. Leaves R in A and D2 R in B, both at their true scale. */
function splitRows({ a, b, u, v }: Core, tolerances: Tolerances, exponents: Exponents, values: Values): void {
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
