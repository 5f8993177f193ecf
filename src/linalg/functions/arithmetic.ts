/** Sums and products. */
import { cadd, cmplx, cmul } from '../../numbers/complex';
import { repeatedProduct } from '../../numbers/repeated-product';
import type { Complex } from '../../types';
import { define, wholeNumber } from '../arrays/arguments';
import {
  type Dense,
  combination,
  complexOf,
  converted,
  entry,
  identity,
  inCommonType,
  promote,
  scalarOf,
  setBlock,
  tabulate,
  zeros,
} from '../arrays/dense';
import {
  type Operand,
  borrow,
  borrowUnchecked,
  expectAgreement,
  readMatrix,
  readScalar,
  readSquare,
  shapeOf,
} from '../arrays/input';
import { result, resultLike } from '../arrays/output';
import type {
  ArrayInput,
  CommonType,
  CommonTypeOf,
  ComplexOf,
  DataTypeOf,
  MatrixInput,
  ScalarOf,
} from '../arrays/types';
import { product } from '../calls/routines';
import { inverse } from '../calls/solve';
import type { NDArray } from '../result';

type OfTwo = <A extends ArrayInput, B extends ArrayInput>(A: A, B: B) => NDArray<CommonType<A, B>>;

function sum(A: unknown, sign: number, B: unknown): unknown {
  const [a, b] = [borrow('A', A), borrow('B', B)];
  if (a.rows !== b.rows || a.cols !== b.cols || a.isVector !== b.isVector)
    expectAgreement(false, 'the shapes', { A: a, B: b });
  const [{ dtype, data: x }, { data: y }] = inCommonType(a, b);
  const total = zeros(dtype, a.rows, a.cols);
  const { data } = total;
  for (let i = 0; i < data.length; i++) data[i] = x[i] + sign * y[i];
  return resultLike('the result', total, a);
}

/** A + B, for arrays of one shape. */
export const add: OfTwo = /* @__PURE__ */ define('add', 2, (A, B) => sum(A, 1, B));

/** A - B, for arrays of one shape. */
export const subtract: OfTwo = /* @__PURE__ */ define('subtract', 2, (A, B) => sum(A, -1, B));

function times(alpha: Complex | number, a: Dense): Dense {
  if (typeof alpha === 'number') return combination([[alpha, a]]);
  return tabulate(complexOf(a.dtype), a.rows, a.cols, (i, j) => cmul(alpha, entry(a, i, j)));
}

/** alpha A, in the precision of A. */
export const scale: <Alpha extends number | Complex, A extends ArrayInput>(
  alpha: Alpha,
  A: A,
) => NDArray<Alpha extends number ? DataTypeOf<A> : ComplexOf<DataTypeOf<A>>> = /* @__PURE__ */ define(
  'scale',
  2,
  (alpha, A) => {
    const [factor, a] = [readScalar('alpha', alpha), borrow('A', A)];
    return resultLike('the result', times(factor, a), a);
  },
);

/** A number of a dtype, which must be finite. */
export function scalarResult(name: string, { dtype }: Dense, value: Complex): Complex | number {
  result(
    name,
    tabulate(dtype, 1, 1, () => value),
  );
  return scalarOf(dtype, value);
}

/** The sum of the diagonal. */
export const trace: <A extends MatrixInput>(A: A) => ScalarOf<DataTypeOf<A>> = /* @__PURE__ */ define(
  'trace',
  1,
  (A) => {
    const a = readMatrix('A', A);
    let total = cmplx(0);
    for (let i = 0; i < Math.min(a.rows, a.cols); i++) total = cadd(total, entry(a, i, i));
    return scalarResult('the trace', a, total);
  },
);

const asRow = (a: Operand): Dense => (a.isVector ? { dtype: a.dtype, rows: 1, cols: a.rows, data: a.data } : a);

/** The Kronecker product, whose block (i, j) is A[i, j] B. Beside a matrix, a vector counts as a row. */
export const kron: OfTwo = /* @__PURE__ */ define('kron', 2, (A, B) => {
  const given = [borrow('A', A), borrow('B', B)];
  const [a, b] = inCommonType(asRow(given[0]), asRow(given[1]));
  const whole = zeros(a.dtype, a.rows * b.rows, a.cols * b.cols);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++)
      setBlock(whole, i * b.rows, j * b.cols, times(scalarOf(a.dtype, entry(a, i, j)), b));
  }
  return resultLike('the product', whole, { isVector: given.every(({ isVector }) => isVector) });
});

/** The product of the factors, in the order that takes the fewest operations. */
function cheapestProduct(factors: Dense[]): Dense {
  const best = factors.map(() => factors.map(() => ({ cost: 0, split: 0 })));
  for (let last = 1; last < factors.length; last++) {
    for (let first = last - 1; first >= 0; first--) {
      best[first][last].cost = Infinity;
      for (let split = first; split < last; split++) {
        const cost =
          best[first][split].cost +
          best[split + 1][last].cost +
          factors[first].rows * factors[split].cols * factors[last].cols;
        if (cost < best[first][last].cost) best[first][last] = { cost, split };
      }
    }
  }
  const part = (first: number, last: number): Dense =>
    first === last
      ? factors[first]
      : product('NN', part(first, best[first][last].split), part(best[first][last].split + 1, last));
  return part(0, factors.length - 1);
}

const nameOf = (i: number): string => (i < 26 ? String.fromCharCode(65 + i) : `factor ${i}`);

function productOf(inputs: unknown[], read: typeof borrow): unknown {
  const given = [read('A', inputs[0]), read('B', inputs[1])];
  for (let i = 2; i < inputs.length; i++) given.push(read(nameOf(i), inputs[i]));
  // An empty factor would hide the others.
  if (read !== borrow && given.some(({ data }) => data.length === 0)) return productOf(inputs, borrow);
  const [first, last] = [given[0], given[given.length - 1]];
  let { dtype } = first;
  for (let i = 1; i < given.length; i++) {
    const [left, right] = [given[i - 1], given[i]];
    if (i > 1 && left.isVector)
      throw new RangeError(
        `${nameOf(i - 1)} has shape ${shapeOf(left)}, but only the first and the last factor may be vectors`,
      );
    if (asRow(left).cols !== right.rows)
      expectAgreement(false, 'the inner dimensions', { [nameOf(i - 1)]: left, [nameOf(i)]: right });
    dtype = promote(dtype, right.dtype);
  }
  const whole =
    given.length === 2
      ? product('NN', converted(asRow(first), dtype), converted(last, dtype))
      : cheapestProduct(given.map((factor, i) => converted(i === 0 ? asRow(factor) : factor, dtype)));
  const shape = first.isVector ? (last.isVector ? [] : [last.cols]) : last.isVector ? [first.rows] : undefined;
  return result('the product', whole, shape);
}

/**
 * The product A B ..., in the order that costs least. A vector counts as a row in the first place and as a column in the
 * last, and the result lacks that dimension.
 */
export const matmul: <A extends ArrayInput, B extends ArrayInput, More extends ArrayInput[] = []>(
  A: A,
  B: B,
  ...more: More
) => NDArray<CommonTypeOf<[A, B, ...More]>> = /* @__PURE__ */ define('matmul', 'any', (...inputs) => {
  // An element that is not finite shows in the product, so the factors are searched only if that fails.
  try {
    return productOf(inputs, borrowUnchecked);
  } catch {
    return productOf(inputs, borrow);
  }
});

/** A^k for an integer k. For a negative one, A must not be singular. */
export const matrixPower: <A extends MatrixInput>(A: A, k: number) => NDArray<DataTypeOf<A>> = /* @__PURE__ */ define(
  'matrixPower',
  2,
  (A, given) => {
    const [a, k] = [readSquare('A', A), wholeNumber('k', given, -Infinity)];
    return result(
      'the power',
      repeatedProduct(k < 0 ? inverse('A', a) : a, k, identity(a.dtype, a.rows), (x, y) => product('NN', x, y)),
    );
  },
);
