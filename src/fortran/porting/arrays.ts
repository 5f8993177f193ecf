/** Arrays with Fortran's indices, all of which are checked. */
import { describe } from '../../runtime/describe';
import type { Complex } from '../../types';
import {
  type ElementType,
  type FortranData,
  type Numbers,
  type ValueOf,
  checkedReal,
  isComplex,
  storageOf,
  storeComplex,
} from './elements';

/** As in a declaration: n for 1:n, or [lower, upper]. The last upper bound of an array over given storage may be '*'. */
export type Bounds = number | '*' | readonly [lower: number, upper: number | '*'];

/** An array of one dimension. */
export interface FortranVector<Type extends ElementType = ElementType> {
  readonly type: Type;
  /** All of it, to pass to a routine. */
  readonly data: FortranData<Type>;
  /** Its elements, of which a complex one counts once. */
  readonly length: number;
  get(i: number): ValueOf<Type>;
  set(i: number, value: ValueOf<Type> | number): void;
  /** X(I) as an argument: all from that element on. The index may be one too large, as for an empty part. */
  from(i: number): FortranData<Type>;
}

/** An array of two dimensions, column by column. */
export interface FortranMatrix<Type extends ElementType = ElementType> {
  readonly type: Type;
  /** All of it, to pass to a routine. */
  readonly data: FortranData<Type>;
  readonly rows: number;
  readonly cols: number;
  /** The leading dimension, to pass beside it. */
  readonly ld: number;
  get(i: number, j: number): ValueOf<Type>;
  set(i: number, j: number, value: ValueOf<Type> | number): void;
  /** A(I,J) as an argument: all from that element on. Each index may be one too large, as for an empty part. */
  from(i: number, j: number): FortranData<Type>;
  /** A(I1:I2, J1:J2) on the same storage, with indices from 1. */
  section(rows: Bounds, cols: Bounds): FortranMatrix<Type>;
}

/** `vector('float64', n)` is DOUBLE PRECISION X(N), filled with zeros or over storage such as `work.from(k)`. */
export function vector<Type extends ElementType>(
  type: Type,
  bounds: Bounds,
  storage?: FortranData<Type> | PlainData,
): FortranVector<Type> {
  return new OneDimension(create('vector', type, [bounds], storage)) as unknown as FortranVector<Type>;
}

/** `matrix('float64', lda, n)` is DOUBLE PRECISION A(LDA,N), filled with zeros or over storage such as `work.from(k)`. */
export function matrix<Type extends ElementType>(
  type: Type,
  rows: Bounds,
  cols: Bounds,
  storage?: FortranData<Type> | PlainData,
): FortranMatrix<Type> {
  return create('matrix', type, [rows, cols], storage) as unknown as FortranMatrix<Type>;
}

/** A typed array that is not known to hold either real or complex numbers. */
type PlainData = Numbers & { readonly '~holds'?: undefined };

function rangeOf(caller: string, bounds: Bounds, mayBeOpen: boolean): [lower: number, count: number] {
  const [lower, upper] = Array.isArray(bounds) ? bounds : [1, bounds];
  if (Number.isInteger(lower) && (Number.isInteger(upper) || (mayBeOpen && upper === '*'))) {
    return [lower, upper === '*' ? Infinity : Math.max(0, upper - lower + 1)];
  }
  const shown = [lower, upper].map(describe).join(':');
  throw new TypeError(
    `${caller}: the bounds are ${shown}, must be integers; only the last of given storage may be '*'`,
  );
}

function create(caller: string, type: ElementType, bounds: Bounds[], storage: Numbers | undefined): TwoDimensions {
  const Storage = storageOf(caller, type);
  const width = isComplex(type) ? 2 : 1;
  if (storage !== undefined && storage?.[Symbol.toStringTag] !== Storage.name) {
    throw new TypeError(`${caller}: the storage is ${describe(storage)}, must be ${describe(new Storage(0))}`);
  }
  const ranges = bounds.map((each, i) => rangeOf(caller, each, storage !== undefined && i === bounds.length - 1));
  const [[firstRow, rows], [firstCol, cols] = [1, 1]] = ranges;
  const wanted = rows === 0 ? 0 : rows * cols;
  const available = storage ? Math.floor(storage.length / width) : wanted;
  if (wanted !== Infinity && available < wanted) {
    throw new RangeError(`${caller}: the storage holds ${available} elements, must hold at least ${wanted}`);
  }
  const length = Math.min(wanted, available);
  const data = storage ? storage.subarray(0, width * length) : new Storage(width * length);
  const height = rows === Infinity ? length : rows;
  const columns = cols === Infinity ? Math.ceil(length / Math.max(1, rows)) : cols;
  return new (isComplex(type) ? ComplexArray : RealArray)(
    type,
    data,
    height,
    columns,
    Math.max(1, height),
    firstRow,
    firstCol,
    bounds.length,
  );
}

abstract class TwoDimensions {
  /** The elements of `data`. The last column of an open array can be short. */
  readonly length: number;

  constructor(
    readonly type: ElementType,
    readonly data: Numbers,
    readonly rows: number,
    readonly cols: number,
    readonly ld: number,
    private readonly firstRow: number,
    private readonly firstCol: number,
    private readonly rank: number,
  ) {
    this.length = data.length / (isComplex(type) ? 2 : 1);
  }

  abstract get(i: number, j: number): number | Complex;
  abstract set(i: number, j: number, value: number | Complex): void;

  from(i: number, j: number): Numbers {
    const [row, col] = [i - this.firstRow, j - this.firstCol];
    if ((i | 0) !== i || (j | 0) !== j || row < 0 || row > this.rows || col < 0 || col > this.cols)
      throw this.outside(i, j);
    return this.data.subarray((isComplex(this.type) ? 2 : 1) * (row + col * this.ld));
  }

  section(rowBounds: Bounds, colBounds: Bounds): TwoDimensions {
    const [[i, rows], [j, cols]] = [rowBounds, colBounds].map((bounds) => rangeOf('section', bounds, false));
    if (rows > 0 && cols > 0) this.place(i + rows - 1, j + cols - 1);
    const Kind = isComplex(this.type) ? ComplexArray : RealArray;
    return new Kind(this.type, this.from(i, j), rows, cols, this.ld, 1, 1, 2);
  }

  protected place(i: number, j: number): number {
    const row = i - this.firstRow;
    const col = j - this.firstCol;
    const at = row + col * this.ld;
    if ((i | 0) !== i || (j | 0) !== j || row >>> 0 >= this.rows || col >>> 0 >= this.cols || at >= this.length)
      throw this.outside(i, j);
    return at;
  }

  private outside(i: number, j: number): RangeError {
    const ranges = [
      `${this.firstRow}:${this.firstRow + this.rows - 1}`,
      `${this.firstCol}:${this.firstCol + this.cols - 1}`,
    ];
    const [index, bounds] = [[i, j].map(describe), ranges].map((list) => list.slice(0, this.rank).join(', '));
    return new RangeError(`there is no element (${index}) in an array (${bounds}) of ${this.length} elements`);
  }
}

class RealArray extends TwoDimensions {
  private readonly isInteger = this.type === 'int32';

  get(i: number, j: number): number {
    return this.data[this.place(i, j)];
  }

  set(i: number, j: number, value: number): void {
    this.data[this.place(i, j)] = checkedReal(value, this.isInteger);
  }
}

class ComplexArray extends TwoDimensions {
  get(i: number, j: number): Complex {
    const at = 2 * this.place(i, j);
    return { re: this.data[at], im: this.data[at + 1] };
  }

  set(i: number, j: number, value: Complex | number): void {
    storeComplex(this.data, 2 * this.place(i, j), value);
  }
}

class OneDimension {
  readonly type: ElementType;
  readonly data: Numbers;
  readonly length: number;

  constructor(private readonly column: TwoDimensions) {
    this.type = column.type;
    this.data = column.data;
    this.length = column.rows;
  }

  get(i: number): number | Complex {
    return this.column.get(i, 1);
  }

  set(i: number, value: number | Complex): void {
    this.column.set(i, 1, value);
  }

  from(i: number): Numbers {
    return this.column.from(i, 1);
  }
}
