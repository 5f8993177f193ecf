/** The matrix product of one cache-sized block. `assembly/product.ts` explains the method; the twins here follow it. */
import { REAL_BYTES, type Reals } from '../core/precision';
import { COMPLEX, type Scalar, WIDTH, im, re } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import { type Matrix, type MatrixOperand, imaginarySign } from '../core/views';
import { onSimd, simd } from './simd';

interface Kernels {
  pack(
    rows: number,
    depth: number,
    re: number,
    im: number,
    a: number,
    aRow: number,
    aCol: number,
    aSign: number,
    bSign: number,
    packed: number,
  ): void;
  multiply(
    rows: number,
    cols: number,
    depth: number,
    packed: number,
    b: number,
    bCol: number,
    c: number,
    cCol: number,
    accumulate: boolean,
    spare: number,
  ): void;
}

/** Reals in a column of a SIMD tile: two vectors. The twin's tile is four by four. */
const TILE_HEIGHT = 32 / REAL_BYTES;

/** C = alpha A B, or C += alpha A B. None is empty, and B and C have contiguous columns. */
export function multiplyBlock(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, accumulate: boolean, c: Matrix): void {
  const { rows, cols: depth } = a;
  const start = mark();
  const spare = allocateReals(4 * TILE_HEIGHT);
  const packed = allocateReals((rows * WIDTH + TILE_HEIGHT) * depth * WIDTH);
  if (onSimd(c)) {
    const kernels = simd<Kernels>();
    kernels.pack(
      rows,
      depth,
      re(alpha),
      im(alpha),
      a.offset,
      a.rowStride,
      a.colStride,
      imaginarySign(a),
      imaginarySign(b),
      packed,
    );
    kernels.multiply(rows, c.cols, depth, packed, b.offset, b.colStride, c.offset, c.colStride, accumulate, spare);
  } else {
    pack(re(alpha), im(alpha), a, imaginarySign(b), packed);
    multiply(packed, b, c, accumulate, spare);
  }
  release(start);
}

function pack(alphaRe: number, alphaIm: number, a: MatrixOperand, bSign: number, packed: number): void {
  const { data, rows, cols, colStride } = a;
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
        data[to] = valueRe;
        data[to + 1] = valueIm;
        data[to + 4] = -bSign * valueIm;
        data[to + 5] = bSign * valueRe;
      } else {
        data[to] = alphaRe * data[from];
      }
    }
  }
}

function multiply(packed: number, b: MatrixOperand, c: Matrix, accumulate: boolean, spare: number): void {
  const { data, cols } = c;
  const height = c.rows * WIDTH;
  const length = b.rows * WIDTH;
  for (let j = 0; j < cols; j += 4) {
    const width = Math.min(4, cols - j);
    for (let line = 0; line < height; line += 4) {
      tile(data, length, packed + line * length, b.at(0, j), b.colStride, width, spare);
      for (let column = 0; column < width; column++) {
        for (let i = Math.min(4, height - line) - 1; i >= 0; i--) {
          const to = c.at(0, j + column) + line + i;
          data[to] = accumulate ? data[to] + data[spare + 4 * column + i] : data[spare + 4 * column + i];
        }
      }
    }
  }
}

// prettier-ignore
function tile(data: Reals, length: number, a: number, b: number, ldb: number, width: number, to: number): void {
  const to1 = width > 1 ? ldb : 0, to2 = width > 2 ? 2 * ldb : 0, to3 = width > 3 ? 3 * ldb : 0;
  let c00 = 0, c10 = 0, c20 = 0, c30 = 0, c01 = 0, c11 = 0, c21 = 0, c31 = 0;
  let c02 = 0, c12 = 0, c22 = 0, c32 = 0, c03 = 0, c13 = 0, c23 = 0, c33 = 0;
  for (const end = b + length; b < end; b++, a += 4) {
    const a0 = data[a], a1 = data[a + 1], a2 = data[a + 2], a3 = data[a + 3];
    const b0 = data[b], b1 = data[b + to1], b2 = data[b + to2], b3 = data[b + to3];
    c00 += a0 * b0; c10 += a1 * b0; c20 += a2 * b0; c30 += a3 * b0;
    c01 += a0 * b1; c11 += a1 * b1; c21 += a2 * b1; c31 += a3 * b1;
    c02 += a0 * b2; c12 += a1 * b2; c22 += a2 * b2; c32 += a3 * b2;
    c03 += a0 * b3; c13 += a1 * b3; c23 += a2 * b3; c33 += a3 * b3;
  }
  data[to] = c00; data[to + 1] = c10; data[to + 2] = c20; data[to + 3] = c30;
  data[to + 4] = c01; data[to + 5] = c11; data[to + 6] = c21; data[to + 7] = c31;
  data[to + 8] = c02; data[to + 9] = c12; data[to + 10] = c22; data[to + 11] = c32;
  data[to + 12] = c03; data[to + 13] = c13; data[to + 14] = c23; data[to + 15] = c33;
}
