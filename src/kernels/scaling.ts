/** The loops of equilibration, for contiguous columns and factors. The size of z is |re z| + |im z|, and a NaN is the largest. */
import type { Band } from '../core/band';
import { OVERFLOW } from '../core/precision';
import { COMPLEX, abs1 } from '../core/scalar';
import { scratchDoubles } from '../core/scratch';
import type { RealVector } from '../core/views';
import { assembly } from './assembly/scaling.wasm';
import { larger } from './moduli';
import { elementAt } from './runs';
import { onSimd, simd } from './simd';
import { scaleReal } from './vector';

/** The largest size in each row of A, in scratch. */
export function largestInRows(a: Band): Float64Array {
  const { data, rowStride } = a;
  const sizes = scratchDoubles(a.rows);
  for (let i = 0; i < a.rows; i++) sizes[i] = 0;
  if (onSimd(a.column(0))) {
    simd(assembly).largestInRows(a.rows, a.cols, a.below, a.above, a.origin, a.step, sizes.byteOffset);
    return sizes;
  }
  for (let j = 0; j < a.cols; j++) {
    for (let i = a.first(j), at = a.at(i, j), end = a.end(j); i < end; i++, at += rowStride) {
      const size = abs1(elementAt(data, at, 1));
      sizes[i] = larger(sizes[i], size);
    }
  }
  return sizes;
}

/** The same for each column of diag(r) A. Neither an overflow of a size nor an underflow of a product decides. */
export function largestInColumns(a: Band, { data: factors, offset }: RealVector): Float64Array {
  const { data, rowStride } = a;
  const sizes = scratchDoubles(a.cols);
  if (onSimd(a.column(0))) {
    simd(assembly).largestInColumns(
      a.rows,
      a.cols,
      a.below,
      a.above,
      a.origin,
      a.step,
      offset,
      OVERFLOW,
      sizes.byteOffset,
    );
    return sizes;
  }
  for (let j = 0; j < a.cols; j++) {
    let largest = 0;
    for (let i = a.first(j), at = a.at(i, j), end = a.end(j); i < end; i++, at += rowStride) {
      const size = abs1(elementAt(data, at, 1));
      const scaled = (size === Infinity ? OVERFLOW : size) * factors[offset + i];
      if (!(scaled < largest) && size !== 0) largest = larger(largest, scaled === 0 ? Number.MIN_VALUE : scaled);
    }
    sizes[j] = largest;
  }
  return sizes;
}

/** A = diag(rows) A diag(cols). The factors are applied in turn, since their product may overflow. */
export function scaleBand(a: Band, rows: RealVector | null, cols: RealVector | null): void {
  const { data, rowStride } = a;
  for (let j = 0; j < a.cols; j++) {
    const right = cols ? cols.get(j) : 1;
    const first = a.first(j);
    const end = a.end(j);
    if (!rows) {
      scaleReal(right, a.column(j));
      continue;
    }
    const { data: factors, offset } = rows;
    let at = a.at(first, j);
    let i = offset + first;
    for (; !COMPLEX && i + 3 < offset + end; i += 4, at += 4) {
      data[at] = data[at] * factors[i] * right;
      data[at + 1] = data[at + 1] * factors[i + 1] * right;
      data[at + 2] = data[at + 2] * factors[i + 2] * right;
      data[at + 3] = data[at + 3] * factors[i + 3] * right;
    }
    for (; i < offset + end; i++, at += rowStride) {
      data[at] = data[at] * factors[i] * right;
      if (COMPLEX) data[at + 1] = data[at + 1] * factors[i] * right;
    }
  }
}
