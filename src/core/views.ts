/**
 * Vectors and matrices as views of storage that they do not own. Indices count from 0 and ranges exclude their end.
 * Offsets and strides count reals, so a contiguous complex vector has stride 2; strides may be negative.
 * A view can be conjugated for free, but only functions that take an Operand accept the result.
 */
import type { Reals } from './precision';
import { COMPLEX, type Scalar, type SingleScalar, im, re, scalar } from './scalar';

export type RealVector = Vector<number>;
export type RealMatrix = Matrix<number>;
export type SingleMatrix = Matrix<SingleScalar>;
/** Complex numbers in every precision, such as W or (WR, WI). */
export interface SplitVector {
  re: RealVector;
  im: RealVector;
}
/** A vector that is only read, and may be conjugated. */
export type VectorOperand = Vector<Scalar, boolean>;
/** A matrix that is only read, and may be conjugated. */
export type MatrixOperand = Matrix<Scalar, boolean>;

function read(data: Reals, at: number, conjugated: boolean): Scalar {
  return COMPLEX ? scalar(data[at], conjugated ? -data[at + 1] : data[at + 1]) : scalar(data[at]);
}

function write(data: Reals, at: number, value: Scalar): void {
  data[at] = re(value);
  if (COMPLEX) data[at + 1] = im(value);
}

/**
 * Once any view has held a whole number that the engine takes for a double, as after 0 * -1, every later view allocates a
 * box for that field. Places and lengths in a caller's array can exceed 32 bits.
 */
export function small(count: number): number {
  return (count | 0) === count ? count | 0 : count;
}

export class Vector<T = Scalar, Conjugated extends boolean = false> {
  readonly offset: number;
  readonly length: number;
  readonly stride: number;

  constructor(
    readonly data: Reals,
    offset: number,
    length: number,
    stride: number,
    readonly conjugated: Conjugated,
  ) {
    this.offset = small(offset);
    this.length = small(length);
    this.stride = small(stride);
  }

  get(i: number): T {
    return read(this.data, this.offset + i * this.stride, this.conjugated) as T;
  }

  set(this: Vector<T>, i: number, value: T): void {
    write(this.data, this.offset + i * this.stride, value as Scalar);
  }

  slice(start: number, end: number): Vector<T, Conjugated> {
    return new Vector(this.data, this.offset + start * this.stride, end - start, this.stride, this.conjugated);
  }

  from(start: number): Vector<T, Conjugated> {
    return this.slice(start, this.length);
  }

  reversed(): Vector<T, Conjugated> {
    const last = this.offset + (this.length - 1) * this.stride;
    return new Vector(this.data, last, this.length, 0 - this.stride, this.conjugated);
  }

  conjugate(): Vector<T, T extends number ? false : boolean> {
    return new Vector(this.data, this.offset, this.length, this.stride, (COMPLEX && !this.conjugated) as never);
  }

  asColumn(): Matrix<T, Conjugated> {
    return new Matrix(this.data, this.offset, this.length, 1, this.stride, 0, this.conjugated);
  }
}

export class Matrix<T = Scalar, Conjugated extends boolean = false> {
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  /** From one row to the next. */
  readonly rowStride: number;
  /** From one column to the next. */
  readonly colStride: number;

  constructor(
    readonly data: Reals,
    offset: number,
    rows: number,
    cols: number,
    rowStride: number,
    colStride: number,
    readonly conjugated: Conjugated,
  ) {
    this.offset = small(offset);
    this.rows = small(rows);
    this.cols = cols | 0;
    this.rowStride = small(rowStride);
    this.colStride = small(colStride);
  }

  /** Where element (i, j) lies in `data`. */
  at(i: number, j: number): number {
    return this.offset + i * this.rowStride + j * this.colStride;
  }

  get(i: number, j: number): T {
    return read(this.data, this.at(i, j), this.conjugated) as T;
  }

  set(this: Matrix<T>, i: number, j: number, value: T): void {
    write(this.data, this.at(i, j), value as Scalar);
  }

  column(j: number, start = 0, end = this.rows): Vector<T, Conjugated> {
    return new Vector(this.data, this.at(start, j), end - start, this.rowStride, this.conjugated);
  }

  row(i: number, start = 0, end = this.cols): Vector<T, Conjugated> {
    return new Vector(this.data, this.at(i, start), end - start, this.colStride, this.conjugated);
  }

  diagonal(): Vector<T, Conjugated> {
    const length = Math.max(0, Math.min(this.rows, this.cols));
    return new Vector(this.data, this.offset, length, this.rowStride + this.colStride, this.conjugated);
  }

  /** The rows x cols block whose first element is (i, j). */
  block(i: number, j: number, rows: number, cols: number): Matrix<T, Conjugated> {
    return new Matrix(this.data, this.at(i, j), rows, cols, this.rowStride, this.colStride, this.conjugated);
  }

  /** The trailing block whose first element is (i, j). */
  from(i: number, j: number): Matrix<T, Conjugated> {
    return this.block(i, j, this.rows - i, this.cols - j);
  }

  sliceRows(start: number, end: number): Matrix<T, Conjugated> {
    return this.block(start, 0, end - start, this.cols);
  }

  sliceColumns(start: number, end: number): Matrix<T, Conjugated> {
    return this.block(0, start, this.rows, end - start);
  }

  transposed(): Matrix<T, Conjugated> {
    return new Matrix(this.data, this.offset, this.cols, this.rows, this.colStride, this.rowStride, this.conjugated);
  }

  conjugate(): Matrix<T, T extends number ? false : boolean> {
    const conjugated = (COMPLEX && !this.conjugated) as never;
    return new Matrix(this.data, this.offset, this.rows, this.cols, this.rowStride, this.colStride, conjugated);
  }

  /** The conjugate transpose. */
  adjoint(): Matrix<T, T extends number ? false : boolean> {
    const conjugated = (COMPLEX && !this.conjugated) as never;
    return new Matrix(this.data, this.offset, this.cols, this.rows, this.colStride, this.rowStride, conjugated);
  }

  reversedRows(): Matrix<T, Conjugated> {
    const last = this.at(this.rows - 1, 0);
    return new Matrix(this.data, last, this.rows, this.cols, 0 - this.rowStride, this.colStride, this.conjugated);
  }

  reversedColumns(): Matrix<T, Conjugated> {
    const last = this.at(0, this.cols - 1);
    return new Matrix(this.data, last, this.rows, this.cols, this.rowStride, 0 - this.colStride, this.conjugated);
  }

  /** Rows and columns both in reverse order, which turns QL into QR and an upper triangle into a lower one. */
  reversed(): Matrix<T, Conjugated> {
    return this.reversedRows().reversedColumns();
  }
}

export function vectorAt(data: Reals, offset: number, length: number, stride: number): Vector {
  return new Vector(data, offset, length, stride, false);
}

export function matrixAt(
  data: Reals,
  offset: number,
  rows: number,
  cols: number,
  rowStride: number,
  colStride: number,
): Matrix {
  return new Matrix(data, offset, rows, cols, rowStride, colStride, false);
}

/** op(A) of BLAS. */
export function op(trans: 'N' | 'T' | 'C', a: MatrixOperand): MatrixOperand {
  return trans === 'N' ? a : trans === 'T' ? a.transposed() : a.adjoint();
}

/** The factor on the imaginary parts that a view stores. */
export function imaginarySign(x: VectorOperand | MatrixOperand): number {
  return COMPLEX && x.conjugated ? -1 : 1;
}
