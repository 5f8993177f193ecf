/** The loops of equilibration, for contiguous columns and factors. The size of z is |re z| + |im z|, and a NaN is the largest. */
import type { Band } from '../core/band';
import { OVERFLOW, type Reals } from '../core/precision';
import { COMPLEX, WIDTH, abs1 } from '../core/scalar';
import { scratchDoubles } from '../core/scratch';
import type { RealVector } from '../core/views';
import { assembly } from './assembly/scaling.wasm';
import { larger } from './moduli';
import { elementAt } from './runs';
import { onSimd, simd } from './simd';
import { LOW_INDEX } from './unrolled';
import { scaleReal } from './vector';

/** The largest size in each row of A, in scratch. */
export function largestInRows(a: Band): Float64Array {
  const { data, rowStride } = a;
  const sizes = scratchDoubles(a.rows).fill(0);
  if (onSimd(a)) {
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
  if (onSimd(a)) {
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
  for (let j = 0, top = a.origin; j < a.cols; top += a.step + ++j * a.growth) {
    const [right, first] = [cols ? cols.get(j) : 1, a.first(j)];
    if (!rows) scaleReal(right, a.column(j));
    else scaleRun(a.end(j) - first, a.data, top + first * WIDTH, rows.data, rows.offset + first, right);
  }
}

// prettier-ignore
function scaleRun(n: number, x: Reals, i: number, factors: Reals, k: number, right: number): void {
  for (const isLow = Math.max(i, k) + 2 * n <= LOW_INDEX; isLow && n > 3; n -= 4, i += 4 * WIDTH, k += 4) {
    i &= LOW_INDEX; k &= LOW_INDEX;
    const f0 = factors[k], f1 = factors[k + 1], f2 = factors[k + 2], f3 = factors[k + 3];
    x[i] = x[i] * f0 * right; x[i + WIDTH] = x[i + WIDTH] * f1 * right;
    x[i + 2 * WIDTH] = x[i + 2 * WIDTH] * f2 * right; x[i + 3 * WIDTH] = x[i + 3 * WIDTH] * f3 * right;
    if (!COMPLEX) continue;
    x[i + 1] = x[i + 1] * f0 * right; x[i + 3] = x[i + 3] * f1 * right;
    x[i + 5] = x[i + 5] * f2 * right; x[i + 7] = x[i + 7] * f3 * right;
  }
  for (; n > 0; n--, i += WIDTH, k++) {
    x[i] = x[i] * factors[k] * right;
    if (COMPLEX) x[i + 1] = x[i + 1] * factors[k] * right;
  }
}
