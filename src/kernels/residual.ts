/** A product together with the sizes of its terms, which bound its rounding errors. The size of z is |re z| + |im z|. */
import type { Band } from '../core/band';
import { COMPLEX, type Scalar, ZERO, abs1, add, im, mul, neg, re, scalar } from '../core/scalar';
import type { Vector } from '../core/views';
import { assembly } from './assembly/residual.wasm';
import { addAt, elementAt } from './runs';
import { onSimd, simd } from './simd';

/** The parts are multiplied first, since their sum may overflow. */
function sizeTimes(z: Scalar, factor: number): number {
  return COMPLEX ? Math.abs(re(z)) * factor + Math.abs(im(z)) * factor : Math.abs(re(z)) * factor;
}

/**
 * r -= M x and terms += |M| |x|, where M is op(A); or, if A is `mirrored`, the matrix with this triangle that equals its
 * transpose ('T') or its adjoint ('C'). The vectors and the columns of A are contiguous, and lie in scratch.
 */
export function subtractProduct(
  operation: 'N' | 'T' | 'C',
  mirrored: boolean,
  a: Band,
  x: Vector,
  r: Vector,
  terms: Float64Array,
): void {
  const straight = mirrored || operation === 'N';
  const transposed = operation !== 'N';
  const sign = operation === 'C' ? -1 : 1;
  if (onSimd(x)) {
    // prettier-ignore
    return simd(assembly).subtractProduct(
      a.cols, a.below, a.above, a.origin, a.step, Number(straight), Number(transposed), sign, x.offset, r.offset, terms.byteOffset,
    );
  }
  for (let j = 0; j < a.cols; j++) {
    const factor = neg(x.get(j));
    let sum = ZERO;
    for (let i = a.first(j), end = a.end(j), at = a.at(i, j); i < end; i++, at += a.rowStride) {
      const isShared = mirrored && i === j;
      if (straight) {
        const element = isShared && sign < 0 ? scalar(a.data[at]) : elementAt(a.data, at, 1);
        addAt(r.data, r.offset + i * r.stride, mul(element, factor));
        terms[i] += sizeTimes(element, abs1(factor));
      }
      if (!transposed || isShared) continue;
      const element = elementAt(a.data, at, sign);
      sum = add(sum, mul(element, x.get(i)));
      terms[j] += sizeTimes(element, abs1(x.get(i)));
    }
    addAt(r.data, r.offset + j * r.stride, neg(sum));
  }
}
