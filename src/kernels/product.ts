/** The matrix product in cache-sized blocks. `assembly/product.ts` explains the method; the twins here follow it. */
import { REAL_BYTES, type Reals } from '../core/precision';
import { COMPLEX, type Scalar, WIDTH, im, re } from '../core/scalar';
import { allocateReals, heapReals, mark, release } from '../core/scratch';
import { GEMM_ROWS } from '../core/tuning';
import { type Matrix, type MatrixOperand, imaginarySign } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/product.wasm';
import { onSimd, runTasks, simd, threadsFor } from './simd';

/** Reals in a column of a SIMD tile: two vectors. The twin's tile is four by four. */
const TILE_HEIGHT = 32 / REAL_BYTES;

/** Narrower parts of B than this are not worth packing A once more for another thread. */
const LEAST_TASK_COLUMNS = 48;

/** C = alpha A B, or C += alpha A B. None is empty, A is at most GEMM_DEPTH wide, and B and C have contiguous columns. */
export function multiplySlab(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, accumulate: boolean, c: Matrix): void {
  const { rows, cols } = c;
  const start = mark();
  const threads = threadsFor(2 * WIDTH * WIDTH * rows * cols * a.cols);
  const room = (13 * TILE_HEIGHT + (Math.min(rows, GEMM_ROWS) * WIDTH + TILE_HEIGHT) * a.cols * WIDTH + 15) & -16;
  const scratch = allocateReals(threads * room);
  if (onSimd(c) && threads === 1) {
    const { multiplyBlock } = simd(assembly);
    for (let i = 0; i < rows; i += GEMM_ROWS) {
      // prettier-ignore
      multiplyBlock(
        Math.min(GEMM_ROWS, rows - i), cols, a.cols, re(alpha), im(alpha),
        a.at(i, 0), a.rowStride, a.colStride, imaginarySign(a), b.offset, b.colStride, imaginarySign(b),
        c.at(i, 0), c.colStride, Number(accumulate), Number(heap.wide), scratch, room, 0,
      );
    }
  } else if (onSimd(c)) {
    const parts = Math.max(1, Math.min(threads, Math.floor(cols / LEAST_TASK_COLUMNS)));
    const width = 4 * Math.ceil(cols / (4 * parts));
    const calls = [];
    for (let j = 0; j < cols; j += width) {
      for (let i = 0; i < rows; i += GEMM_ROWS) {
        // prettier-ignore
        calls.push([
          Math.min(GEMM_ROWS, rows - i), Math.min(width, cols - j), a.cols, re(alpha), im(alpha),
          a.at(i, 0), a.rowStride, a.colStride, imaginarySign(a), b.at(0, j), b.colStride, imaginarySign(b),
          c.at(i, j), c.colStride, Number(accumulate), Number(heap.wide), scratch, room,
        ]);
      }
    }
    runTasks(assembly, 'multiplyBlock', threads, calls);
  } else {
    const packed = scratch + 4 * TILE_HEIGHT;
    for (let i = 0; i < rows; i += GEMM_ROWS) {
      const end = Math.min(i + GEMM_ROWS, rows);
      pack(re(alpha), im(alpha), a.sliceRows(i, end), imaginarySign(b), packed);
      multiply(packed, b, c.sliceRows(i, end), accumulate, scratch);
    }
  }
  release(start);
}

function pack(alphaRe: number, alphaIm: number, a: MatrixOperand, bSign: number, packed: number): void {
  const { data, rows, cols, colStride } = a;
  const panels = heapReals();
  const aSign = imaginarySign(a);
  const height = (rows * WIDTH + 3) & -4;
  for (let line = 0; line < height; line += WIDTH) {
    // The last row stands in for those that would fill its panel.
    let from = a.at(Math.min(line / WIDTH, rows - 1), 0);
    let to = packed + (line & -4) * cols * WIDTH + (line & 3);
    for (let k = 0; k < cols; k++, from += colStride, to += 4 * WIDTH) {
      if (COMPLEX) {
        const valueRe = alphaRe * data[from] - alphaIm * aSign * data[from + 1];
        const valueIm = alphaRe * aSign * data[from + 1] + alphaIm * data[from];
        panels[to] = valueRe;
        panels[to + 1] = valueIm;
        panels[to + 4] = -bSign * valueIm;
        panels[to + 5] = bSign * valueRe;
      } else {
        panels[to] = alphaRe * data[from];
      }
    }
  }
}

function multiply(packed: number, b: MatrixOperand, c: Matrix, accumulate: boolean, spare: number): void {
  const { data, cols } = c;
  const panels = heapReals();
  const height = c.rows * WIDTH;
  const length = b.rows * WIDTH;
  for (let j = 0; j < cols; j += 4) {
    const width = Math.min(4, cols - j);
    for (let line = 0; line < height; line += 4) {
      tile(panels, b.data, length, packed + line * length, b.at(0, j), b.colStride, width, spare);
      for (let column = 0; column < width; column++) {
        for (let i = Math.min(4, height - line) - 1; i >= 0; i--) {
          const to = c.at(0, j + column) + line + i;
          data[to] = accumulate ? data[to] + panels[spare + 4 * column + i] : panels[spare + 4 * column + i];
        }
      }
    }
  }
}

// prettier-ignore
function tile(panels: Reals, data: Reals, length: number, a: number, b: number, ldb: number, width: number, to: number): void {
  const to1 = width > 1 ? ldb : 0, to2 = width > 2 ? 2 * ldb : 0, to3 = width > 3 ? 3 * ldb : 0;
  let c00 = 0, c10 = 0, c20 = 0, c30 = 0, c01 = 0, c11 = 0, c21 = 0, c31 = 0;
  let c02 = 0, c12 = 0, c22 = 0, c32 = 0, c03 = 0, c13 = 0, c23 = 0, c33 = 0;
  for (const end = b + length; b < end; b++, a += 4) {
    const a0 = panels[a], a1 = panels[a + 1], a2 = panels[a + 2], a3 = panels[a + 3];
    const b0 = data[b], b1 = data[b + to1], b2 = data[b + to2], b3 = data[b + to3];
    c00 += a0 * b0; c10 += a1 * b0; c20 += a2 * b0; c30 += a3 * b0;
    c01 += a0 * b1; c11 += a1 * b1; c21 += a2 * b1; c31 += a3 * b1;
    c02 += a0 * b2; c12 += a1 * b2; c22 += a2 * b2; c32 += a3 * b2;
    c03 += a0 * b3; c13 += a1 * b3; c23 += a2 * b3; c33 += a3 * b3;
  }
  panels[to] = c00; panels[to + 1] = c10; panels[to + 2] = c20; panels[to + 3] = c30;
  panels[to + 4] = c01; panels[to + 5] = c11; panels[to + 6] = c21; panels[to + 7] = c31;
  panels[to + 8] = c02; panels[to + 9] = c12; panels[to + 10] = c22; panels[to + 11] = c32;
  panels[to + 12] = c03; panels[to + 13] = c13; panels[to + 14] = c23; panels[to + 15] = c33;
}
