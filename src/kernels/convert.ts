import type { Band } from '../core/band';
import type { Reals } from '../core/precision';
import { WIDTH } from '../core/scalar';
import type { Matrix, RealMatrix, SingleMatrix } from '../core/views';
import { BLOCK_COPY, copyBlock, trapezoid } from './copy';

type Part = 'U' | 'L' | 'A';

/** B = A, between single and double precision, in a trapezoid or in all. The columns are contiguous. */
export function convert(a: Matrix<unknown>, b: Matrix<unknown>, part: Part = 'A'): void {
  const [height, band] = [a.rows * WIDTH, trapezoid(part, a as Matrix)];
  if (part === 'A' && a.colStride === height && b.colStride === height)
    return convertRun(height * a.cols, a.data, a.offset, b.data, b.offset);
  for (let j = 0; j < a.cols; j++) {
    const first = band.first(j);
    convertRun((band.end(j) - first) * WIDTH, a.data, a.at(first, j), b.data, b.at(first, j));
  }
}

function convertRun(count: number, from: Reals, i: number, to: Reals, j: number): void {
  if (count >= BLOCK_COPY) return copyBlock(count, from, i, to, j);
  for (; count > 0; count--) to[j++] = from[i++];
}

const SINGLE_OVERFLOW = 3.4028234663852886e38;

/** Whether no part of an element of A lies beyond the range of single precision. NaN does not. */
function fitsSingle(a: Band): boolean {
  const { data } = a;
  for (let j = 0; j < a.cols; j++) {
    const end = a.at(a.end(j), j);
    let i = a.at(a.first(j), j);
    // Four parts whose sum fits are passed over at once.
    while (
      i + 3 < end &&
      Math.abs(data[i]) + Math.abs(data[i + 1]) + Math.abs(data[i + 2]) + Math.abs(data[i + 3]) < SINGLE_OVERFLOW
    )
      i += 4;
    for (; i < end; i++) if (Math.abs(data[i]) > SINGLE_OVERFLOW) return false;
  }
  return true;
}

/** B = A in single precision, unless A does not fit. */
export function narrow(a: Matrix, b: SingleMatrix, part: Part = 'A'): boolean {
  const fits = fitsSingle(trapezoid(part, a));
  if (fits) convert(a, b, part);
  return fits;
}

/** B = A for a real A, in a trapezoid or in all. The columns are contiguous. */
export function copyAsComplex(part: Part, a: RealMatrix, b: Matrix): void {
  const band = trapezoid(part, b);
  const { data: from } = a;
  const { data: to } = b;
  for (let col = 0; col < b.cols; col++) {
    const first = band.first(col);
    let [i, j] = [a.at(first, col), b.at(first, col)];
    const end = b.at(band.end(col), col);
    // The engine checks the arrays once an iteration.
    for (; j + 6 < end; i += 4, j += 8) {
      [to[j], to[j + 2], to[j + 4], to[j + 6]] = [from[i], from[i + 1], from[i + 2], from[i + 3]];
      to[j + 1] = to[j + 3] = to[j + 5] = to[j + 7] = 0;
    }
    for (; j < end; i++, j += 2) {
      to[j] = from[i];
      to[j + 1] = 0;
    }
  }
}
