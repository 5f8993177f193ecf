/** The array that `lapack-ts/linalg` returns. `lapack-ts/ndarray` has another file in this place. */
import { describe } from '../runtime/describe';
import type { Complex } from '../types';
import { widthOf } from './arrays/dense';
import type { DataType, ScalarOf } from './arrays/types';

type Numbers = Float32Array | Float64Array | Int32Array;
type DataOf<D> = D extends 'int32' ? Int32Array : D extends 'float32' | 'complex64' ? Float32Array : Float64Array;

/** A vector or a matrix. A vector iterates over its elements, and a matrix over views of its rows. */
export interface NDArray<D extends DataType | 'int32' = DataType> extends Iterable<ScalarOf<D> | NDArray<D>> {
  readonly dtype: D;
  /** Its numbers, with real and imaginary parts interleaved. Those of a function's result are column-major and compact. */
  readonly data: DataOf<D>;
  readonly shape: number[];
  /** In elements, of which a complex one counts once. */
  readonly strides: number[];
  readonly offset: number;
  readonly order: 'row-major' | 'column-major';
  /** The transpose, as a view of the same data. */
  readonly T: NDArray<D>;
  /** The conjugate transpose, as a new array. */
  readonly H: NDArray<D>;
  /** The element at these subscripts, counted from 0. */
  get(...subscripts: number[]): ScalarOf<D>;
  /** Takes the subscripts, then the value. */
  set(...args: (ScalarOf<D> | number)[]): this;
  /** The elements of a vector, or the rows of a matrix. */
  toArray(): ScalarOf<D>[] & ScalarOf<D>[][];
}

class StridedArray {
  constructor(
    readonly dtype: DataType | 'int32',
    readonly data: Numbers,
    readonly shape: number[],
    readonly strides: number[],
    readonly offset: number,
    readonly order: NDArray['order'],
  ) {}

  get T(): StridedArray {
    const order = this.order === 'row-major' ? 'column-major' : 'row-major';
    return new StridedArray(
      this.dtype,
      this.data,
      [...this.shape].reverse(),
      [...this.strides].reverse(),
      this.offset,
      order,
    );
  }

  get H(): StridedArray {
    const { dtype, shape } = this.T;
    const data = this.parts();
    if (widthOf(dtype) === 2) for (let i = 1; i < data.length; i += 2) data[i] = 0 - data[i];
    return new StridedArray(
      dtype,
      data,
      shape,
      shape.map((_, axis) => (axis === 0 ? 1 : Math.max(1, shape[0]))),
      0,
      'column-major',
    );
  }

  get(...subscripts: number[]): Complex | number {
    const at = this.place('get', subscripts);
    return widthOf(this.dtype) === 2 ? { re: this.data[at], im: this.data[at + 1] } : this.data[at];
  }

  set(...args: (Complex | number)[]): this {
    const value = args.pop();
    const at = this.place('set', args as number[]);
    const { re, im } = typeof value === 'number' ? { re: value, im: 0 } : (value ?? {});
    const fits =
      widthOf(this.dtype) === 2
        ? typeof re === 'number' && typeof im === 'number'
        : this.dtype === 'int32'
          ? Number.isInteger(value)
          : typeof value === 'number';
    if (!fits) throw new TypeError(`set: the value is ${describe(value)}, which ${this.dtype} cannot hold`);
    this.data[at] = re!;
    if (widthOf(this.dtype) === 2) this.data[at + 1] = im!;
    return this;
  }

  *[Symbol.iterator](): Generator<Complex | number | StridedArray> {
    const { dtype, data, shape, strides, offset, order } = this;
    if (shape.length === 0)
      throw new TypeError('an array without dimensions has nothing to iterate over; its value is get()');
    for (let i = 0; i < shape[0]; i++) {
      yield shape.length === 1
        ? this.get(i)
        : new StridedArray(dtype, data, [shape[1]], [strides[1]], offset + i * strides[0], order);
    }
  }

  toArray(): unknown {
    return this.shape.length === 0
      ? this.get()
      : Array.from(this, (item) => (item instanceof StridedArray ? item.toArray() : item));
  }

  /** Compact and row-major, since JSON has no typed arrays. */
  toJSON(): object {
    return { dtype: this.dtype, shape: this.shape, order: 'row-major', data: Array.from(this.parts()) };
  }

  toString(): string {
    const show = (x: unknown): string => {
      if (Array.isArray(x)) return `[${x.map(show).join(Array.isArray(x[0]) ? ',\n ' : ', ')}]`;
      const { re, im } = x as Complex;
      return typeof x === 'number' ? String(x) : `${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i`;
    };
    return show(this.toArray());
  }

  /** A copy of its numbers, row by row. */
  private parts(): Numbers {
    const [width, [rows, cols], [down, across]] = [widthOf(this.dtype), [...this.shape, 1, 1], [...this.strides, 0, 0]];
    const copy = new (this.data.constructor as Float64ArrayConstructor)(width * rows * cols);
    for (let i = 0, to = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) {
        for (let part = 0; part < width; part++)
          copy[to++] = this.data[width * (this.offset + i * down + j * across) + part];
      }
    }
    return copy;
  }

  private place(caller: string, subscripts: number[]): number {
    const { shape, strides } = this;
    let [at, fits] = [this.offset, subscripts.length === shape.length];
    for (let axis = 0; fits && axis < shape.length; axis++) {
      const i = subscripts[axis];
      fits = Number.isInteger(i) && i >= 0 && i < shape[axis];
      at += i * strides[axis];
    }
    if (fits) return widthOf(this.dtype) * at;
    throw new RangeError(
      `${caller}: there is no element [${subscripts.map(describe).join(', ')}] in an array of shape [${shape.join(', ')}]`,
    );
  }

  /** What Node's console.log shows. */
  [/* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toArray();
  }
}

/** Takes over column-major data, which are interleaved if complex. */
export function wrap(dtype: DataType | 'int32', data: Numbers, shape: number[], strides: number[]): unknown {
  return new StridedArray(dtype, data, shape, strides, 0, 'column-major');
}
