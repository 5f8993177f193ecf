/** Making arrays, and taking them apart. */
import { describe } from '../../runtime/describe';
import { choice, define, readOptions, wholeNumber } from '../arrays/arguments';
import {
  type Dense,
  block,
  converted,
  entry,
  identity,
  inCommonType,
  isComplex,
  setBlock,
  setEntry,
  tabulate,
  transposed,
  zeros as denseZeros,
} from '../arrays/dense';
import { type Operand, borrow, expectAgreement, readVectorOrMatrix } from '../arrays/input';
import { finiteResult, resultLike } from '../arrays/output';
import type { ArrayInput, CommonTypeOf, DataType, DataTypeOf } from '../arrays/types';
import type { NDArray } from '../result';

function readDataType(options: unknown, otherwise: DataType): DataType {
  const { dtype = otherwise } = readOptions(options, ['dtype']);
  return choice('dtype', dtype, ['float32', 'float64', 'complex64', 'complex128']);
}

/** A copy of a vector or a matrix, in its own type or in `dtype`. A real type does not take complex numbers. */
export const array: <A extends ArrayInput, D extends DataType = DataTypeOf<A>>(
  x: A,
  options?: { dtype?: D },
) => NDArray<D> = /* @__PURE__ */ define('array', 2, (x, options) => {
  const a = readVectorOrMatrix('x', x);
  const dtype = readDataType(options, a.dtype);
  if (isComplex(a.dtype) && !isComplex(dtype)) throw new TypeError(`x is ${a.dtype}, which ${dtype} cannot hold`);
  return resultLike('x', converted(a, dtype), a);
});

/** A vector of zeros for `n` or `[n]`, and a matrix for `[rows, cols]`. It is float64 by default. */
export const zeros: <D extends DataType = 'float64'>(
  shape: number | readonly number[],
  options?: { dtype?: D },
) => NDArray<D> = /* @__PURE__ */ define('zeros', 2, (given, options) => {
  const shape = (Array.isArray(given) ? given : [given]).map((size) => wholeNumber('a dimension', size));
  if (shape.length !== 1 && shape.length !== 2)
    throw new RangeError(`the shape is [${shape.join(', ')}], must have one or two dimensions`);
  return finiteResult(denseZeros(readDataType(options, 'float64'), shape[0], shape[1]), shape);
});

/** The identity of order n. It is float64 by default. */
export const eye: <D extends DataType = 'float64'>(n: number, options?: { dtype?: D }) => NDArray<D> =
  /* @__PURE__ */ define('eye', 2, (n, options) =>
    finiteResult(identity(readDataType(options, 'float64'), wholeNumber('n', n))),
  );

type OfOne = <A extends ArrayInput>(A: A) => NDArray<DataTypeOf<A>>;

/** The matrix with a vector on its diagonal, or the diagonal of a matrix. */
export const diag: OfOne = /* @__PURE__ */ define('diag', 1, (x) => {
  const a = borrow('x', x);
  const n = a.isVector ? a.rows : Math.min(a.rows, a.cols);
  if (!a.isVector)
    return finiteResult(
      tabulate(a.dtype, n, 1, (i) => entry(a, i, i)),
      [n],
    );
  const d = denseZeros(a.dtype, n, n);
  for (let i = 0; i < n; i++) setEntry(d, i, i, entry(a, i));
  return finiteResult(d);
});

function mirrored(A: unknown, conjugates: boolean): unknown {
  const a = borrow('A', A);
  return finiteResult(transposed(a, conjugates), a.isVector ? [a.rows] : undefined);
}

/** A^T as a new array. A vector stays as it is. */
export const transpose: OfOne = /* @__PURE__ */ define('transpose', 1, (A) => mirrored(A, false));

/** The conjugate transpose A^H, as a new array. */
export const adjoint: OfOne = /* @__PURE__ */ define('adjoint', 1, (A) => mirrored(A, true));

function readParts(inputs: unknown[]): Operand[] {
  if (inputs.length === 0) throw new TypeError('there must be at least one array');
  return inputs.map((x, i) => borrow(`array ${i}`, x));
}

/** Joins matrices that agree in the other dimension. */
function stacked(given: Operand[], parts: Dense[], along: 'rows' | 'cols'): Dense {
  const across = along === 'rows' ? 'cols' : 'rows';
  parts.forEach((part, i) => {
    const what = across === 'rows' ? 'the numbers of rows' : 'the numbers of columns';
    expectAgreement(part[across] === parts[0][across], what, { 'array 0': given[0], [`array ${i}`]: given[i] });
  });
  const all = inCommonType(...parts);
  const shape = { ...all[0], [along]: all.reduce((sum, part) => sum + part[along], 0) };
  const whole = denseZeros(shape.dtype, shape.rows, shape.cols);
  let start = 0;
  for (const part of all) {
    setBlock(whole, along === 'rows' ? start : 0, along === 'cols' ? start : 0, part);
    start += part[along];
  }
  return whole;
}

type Stack = <All extends ArrayInput[]>(...arrays: All) => NDArray<CommonTypeOf<All>>;

/** Matrices side by side, beside which a vector counts as a column. Vectors alone are joined end to end. */
export const hstack: Stack = /* @__PURE__ */ define('hstack', 'any', (...inputs) => {
  const parts = readParts(inputs);
  const isVector = parts.every((part) => part.isVector);
  return resultLike('the result', stacked(parts, parts, isVector ? 'rows' : 'cols'), { isVector });
});

/** Matrices one above the other. A vector counts as a row. */
export const vstack: Stack = /* @__PURE__ */ define('vstack', 'any', (...inputs) => {
  const parts = readParts(inputs);
  return finiteResult(
    stacked(
      parts,
      parts.map((part) => (part.isVector ? { ...part, rows: 1, cols: part.rows } : part)),
      'rows',
    ),
  );
});

/** From `start` up to, and without, `end`, as in Array.prototype.slice: a negative one counts from the end. */
export type Span = readonly [start?: number, end?: number] | null;

function readSpan(name: string, span: unknown, length: number): [start: number, count: number] {
  if (span === undefined || span === null) return [0, length];
  if (!Array.isArray(span) || span.length > 2)
    throw new TypeError(`${name} is ${describe(span)}, must be [start, end]`);
  const [start = 0, end = length] = span;
  const [first, last] = [start, end].map((given) => {
    const i = Math.abs(given) === Infinity ? given : wholeNumber(`an end of ${name}`, given, -Infinity);
    return Math.min(Math.max(i < 0 ? i + length : i, 0), length);
  });
  return [first, Math.max(0, last - first)];
}

/** A copy of some rows and columns; of all where they are left out. A vector has only rows. */
export const slice: <A extends ArrayInput>(A: A, rows?: Span, cols?: Span) => NDArray<DataTypeOf<A>> =
  /* @__PURE__ */ define('slice', 3, (A, rows, cols) => {
    const a = borrow('A', A);
    if (a.isVector && cols !== undefined && cols !== null) throw new RangeError('A is a vector, and has no columns');
    const [[top, height], [left, width]] = [readSpan('rows', rows, a.rows), readSpan('cols', cols, a.cols)];
    return finiteResult(block(a, top, left, height, width), a.isVector ? [height] : undefined);
  });
