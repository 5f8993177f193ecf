/** The product that bounds rounding errors, in double. It has no SIMD twin. */
import type { Band } from '../core/band';
import type { Reals } from '../core/precision';
import { COMPLEX, abs1 } from '../core/scalar';
import type { Vector } from '../core/views';

/** The parts are multiplied first, since their sum may overflow. */
function sizeTimes(data: Reals, at: number, factor: number): number {
  return COMPLEX ? Math.abs(data[at]) * factor + Math.abs(data[at + 1]) * factor : Math.abs(data[at]) * factor;
}

/** sums += |A| |x| or sums += |A|^T |x|, where |z| is |re z| + |im z|. */
export function addSizeProduct(transposed: boolean, a: Band, x: Vector, sums: Float64Array): void {
  const { data, rowStride } = a;
  const { data: xs, offset, stride } = x;
  for (let j = 0; j < a.cols; j++) {
    const first = a.first(j);
    const end = a.end(j);
    let at = a.at(first, j);
    if (transposed) {
      let sum = 0;
      for (let i = first; i < end; i++, at += rowStride)
        sum += sizeTimes(data, at, sizeTimes(xs, offset + i * stride, 1));
      sums[j] += sum;
    } else {
      const factor = abs1(x.get(j));
      for (let i = first; i < end; i++, at += rowStride) sums[i] += sizeTimes(data, at, factor);
    }
  }
}
