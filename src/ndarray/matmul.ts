import { named } from './arguments';
import { inCommonType } from './dense';
import { readVectorOrMatrix, shapeOf } from './input';
import { result } from './output';
import { product } from './routines';
import type { CommonType, MatrixInput, NDArray, VectorInput } from './types';

/**
 * The product A B. A vector counts as a row on the left and as a column on the right, and the result lacks that
 * dimension.
 */
export function matmul<A extends MatrixInput | VectorInput, B extends MatrixInput | VectorInput>(
  A: A,
  B: B,
): NDArray<CommonType<A, B>> {
  return named('matmul', () => {
    const [a, b] = [readVectorOrMatrix('A', A), readVectorOrMatrix('B', B)];
    const left = a.isVector ? { ...a, rows: 1, cols: a.rows } : a;
    if (left.cols !== b.rows) {
      throw new RangeError(`A has shape ${shapeOf(a)} and B has shape ${shapeOf(b)}: the inner dimensions must agree`);
    }
    const shape = [...(a.isVector ? [] : [a.rows]), ...(b.isVector ? [] : [b.cols])];
    return result('the product', product('NN', ...inCommonType(left, b)), shape);
  });
}
