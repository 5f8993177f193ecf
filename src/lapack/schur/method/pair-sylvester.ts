/** The innermost step of a real Sylvester equation, where both blocks are 2 x 2, as most are. */
import type { Matrix } from '../../../core/views';

/** Four equations of four coefficients and a right-hand side. */
const system: Float64Array = new Float64Array(20);

/** Pivots further apart than this are a sign that complete pivoting should decide. */
const PIVOT_RATIO = 1e-4;

/**
 * Solves for the block of C at (i, j), given the unknowns under it up to row `bottom` and left of it from column `left`.
 * Columns are contiguous. Returns false, with C unchanged, if a pivot is doubtful or an unknown exceeds `limit`.
 */
// prettier-ignore
export function solvePairs(
  a: Matrix, b: Matrix, c: Matrix, i: number, j: number, bottom: number, left: number, least: number, limit: number,
): boolean {
  const { data: as, colStride: lda } = a, { data: bs, colStride: ldb } = b, { data: cs, colStride: ldc } = c;
  const inA = a.at(i, i), inB = b.at(j, j), inC = c.at(i, j);
  let c11 = cs[inC], c21 = cs[inC + 1], c12 = cs[inC + ldc], c22 = cs[inC + ldc + 1];
  for (let k = 2, at = inA + 2 * lda; k < bottom - i; k++, at += lda) {
    const a1 = as[at], a2 = as[at + 1], x1 = cs[inC + k], x2 = cs[inC + ldc + k];
    c11 -= a1 * x1; c21 -= a2 * x1; c12 -= a1 * x2; c22 -= a2 * x2;
  }
  for (let k = 1, at = inC - ldc; k <= j - left; k++, at -= ldc) {
    const x1 = cs[at], x2 = cs[at + 1], b1 = bs[inB - k], b2 = bs[inB + ldb - k];
    c11 -= x1 * b1; c21 -= x2 * b1; c12 -= x1 * b2; c22 -= x2 * b2;
  }

  const m = system;
  const a11 = as[inA], a21 = as[inA + 1], a12 = as[inA + lda], a22 = as[inA + lda + 1];
  const b11 = bs[inB], b21 = bs[inB + 1], b12 = bs[inB + ldb], b22 = bs[inB + ldb + 1];
  m[0] = a11 + b11; m[1] = a12; m[2] = b21; m[3] = 0; m[4] = c11;
  m[5] = a21; m[6] = a22 + b11; m[7] = 0; m[8] = b21; m[9] = c21;
  m[10] = b12; m[11] = 0; m[12] = a11 + b22; m[13] = a12; m[14] = c12;
  m[15] = 0; m[16] = b12; m[17] = a21; m[18] = a22 + b22; m[19] = c22;

  // Partial pivoting: p, q, r and s are where the equations lie, in the order of their elimination.
  let p = 0, q = 5, r = 10, s = 15, held = 0;
  if (Math.abs(m[q]) > Math.abs(m[p])) { held = p; p = q; q = held; }
  if (Math.abs(m[r]) > Math.abs(m[p])) { held = p; p = r; r = held; }
  eliminate(p, q, 0); eliminate(p, r, 0);
  if (Math.abs(m[r + 1]) > Math.abs(m[q + 1])) { held = q; q = r; r = held; }
  if (Math.abs(m[s + 1]) > Math.abs(m[q + 1])) { held = q; q = s; s = held; }
  eliminate(q, r, 1); eliminate(q, s, 1);
  if (Math.abs(m[s + 2]) > Math.abs(m[r + 2])) { held = r; r = s; s = held; }
  eliminate(r, s, 2);

  const x22 = m[s + 4] / m[s + 3];
  const x12 = (m[r + 4] - m[r + 3] * x22) / m[r + 2];
  const x21 = (m[q + 4] - m[q + 3] * x22 - m[q + 2] * x12) / m[q + 1];
  const x11 = (m[p + 4] - m[p + 3] * x22 - m[p + 2] * x12 - m[p + 1] * x21) / m[p];
  const size = Math.abs(m[p]) + Math.abs(a12) + Math.abs(b21);
  const floor = Math.max(PIVOT_RATIO * size, 16 * least);
  const isSound = Math.abs(m[p]) > floor && Math.abs(m[q + 1]) > floor && Math.abs(m[r + 2]) > floor && Math.abs(m[s + 3]) > floor;
  if (!(isSound && Math.abs(x11) + Math.abs(x21) + Math.abs(x12) + Math.abs(x22) <= limit)) return false;
  cs[inC] = x11; cs[inC + 1] = x21; cs[inC + ldc] = x12; cs[inC + ldc + 1] = x22;
  return true;
}

function eliminate(pivot: number, row: number, column: number): void {
  const multiplier = system[row + column] / system[pivot + column];
  if (column < 1) system[row + 1] -= multiplier * system[pivot + 1];
  if (column < 2) system[row + 2] -= multiplier * system[pivot + 2];
  system[row + 3] -= multiplier * system[pivot + 3];
  system[row + 4] -= multiplier * system[pivot + 4];
}
