import { fullTriangle } from '../core/band';
import { WIDTH } from '../core/scalar';
import { type Matrix, type MatrixOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/substitution.wasm';
import { liesByRows } from './copy';
import { onSimd, simd } from './simd';
import { isTinyTriangle, sweepTiny } from './tiny-product';
import { solveWithTriangle } from './triangular-vector';

/** B = T^-1 B, one column after another. T is the upper or lower triangle of the view as it is given. */
export function substitute(upper: boolean, unit: boolean, t: MatrixOperand, b: Matrix): void {
  if (isTinyTriangle(t, b)) return sweepTiny(true, upper, unit, t, b);
  if (onSimd(b) && b.rowStride === WIDTH && (t.rowStride === WIDTH || t.colStride === WIDTH)) {
    // prettier-ignore
    return simd(assembly).substitute(
      b.rows, b.cols, t.offset, t.rowStride, t.colStride, imaginarySign(t), Number(upper), Number(unit), b.offset, b.colStride,
    );
  }
  const byRows = liesByRows(t);
  const stored = fullTriangle(upper !== byRows ? 'U' : 'L', byRows ? t.transposed() : t);
  const operation = byRows ? (t.conjugated ? 'C' : 'T') : t.conjugated ? 'R' : 'N';
  for (let j = 0; j < b.cols; j++) solveWithTriangle(operation, unit ? 'U' : 'N', stored, b.column(j));
}
