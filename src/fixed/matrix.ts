import { exponent } from '../core/floats';
import { Cast, fits } from './cast';
import { type Grid, adjoint, allParts, mapGrid, tabulate, toRows } from './grid';
import { ceilLog2, shifter, toInteger, toNumber } from './integers';
import { exactProduct } from './product';
import {
  type DataType,
  type FixedType,
  type Overflow,
  type ResolvedType,
  type Rounding,
  checkChoice,
  refuse,
  resolveType,
} from './type';

export interface ComplexValue<T = number> {
  re: T;
  im: T;
}

/** An unchangeable matrix of one type, made by `fi`, by `fromStoredIntegers` or as a result. */
export interface FixedMatrix<Element extends number | ComplexValue = number | ComplexValue> {
  readonly rows: number;
  readonly cols: number;
  readonly wordLength: number;
  readonly fractionLength: number;
  readonly dataType: DataType;
  readonly rounding: Rounding;
  readonly overflow: Overflow;
  /** How many values did not fit when it was made. Real and imaginary parts count apart. */
  readonly overflows: number;
  /** The rows, as the nearest doubles. */
  toArray(): Element[][];
  /** The rows times 2^fractionLength: exact in 'Fixed', and otherwise rounded but not limited. */
  storedIntegers(): (Element extends number ? bigint : ComplexValue<bigint>)[][];
  /** The exact product of two matrices in 'Fixed'. Fraction lengths add, and the word grows so that nothing overflows. */
  times<Other extends number | ComplexValue>(
    B: FixedMatrix<Other>,
  ): FixedMatrix<[Element | Other] extends [number] ? number : ComplexValue>;
  /** The conjugate transpose. A complex matrix gains a bit, since the least integer of a word has no negative in it. */
  adjoint(): FixedMatrix<Element>;
  /** The square matrix that has this column on its diagonal. */
  asDiagonal(): FixedMatrix<Element>;
  /** The shape, the type, `overflows`, `values` as from `toArray`, and in 'Fixed' `storedIntegers` as decimal strings. */
  toJSON(): Record<string, unknown>;
}

/** Stored integers for 'Fixed', and otherwise numbers. */
export type Contents = Grid<bigint | number>;

export function valuesOf(contents: Contents, { fractionLength }: ResolvedType): Grid<number> {
  return mapGrid(contents, (x) => (typeof x === 'number' ? x : toNumber(x, fractionLength)));
}

export function integersOf(contents: Contents, { fractionLength, rounding }: ResolvedType): Grid<bigint> {
  return mapGrid(contents, (x) => (typeof x === 'bigint' ? x : toInteger(x, fractionLength, rounding)));
}

/** `contents` went through `cast`. */
export function matrixOf(contents: Contents, { type, overflows }: Cast): FixedMatrix {
  const description = { rows: contents.rows, cols: contents.cols, ...type, overflows };
  const toArray = (): unknown[][] => toRows(valuesOf(contents, type));
  return Object.freeze({
    ...description,
    toArray,
    storedIntegers: () => toRows(integersOf(contents, type)),
    times: (b: FixedMatrix) => times({ contents, type }, openMatrix('times', b, 'B')),
    adjoint: () =>
      matrixOf(
        adjoint(contents, (x) => (typeof x === 'bigint' ? -x : 0 - x)),
        new Cast({ ...type, wordLength: type.wordLength + (contents.im ? 1 : 0) }),
      ),
    asDiagonal: () => asDiagonal({ contents, type }),
    toJSON: () => ({
      ...description,
      values: toArray(),
      ...(type.dataType === 'Fixed' && { storedIntegers: toRows(mapGrid(contents, String)) }),
    }),
  }) as FixedMatrix;
}

interface Opened {
  contents: Contents;
  type: ResolvedType;
}

function times(a: Opened, b: Opened): FixedMatrix {
  checkChoice('times', 'the dataType of A', a.type.dataType, ['Fixed']);
  checkChoice('times', 'the dataType of B', b.type.dataType, ['Fixed']);
  const { cols } = a.contents;
  if (b.contents.rows !== cols) throw new RangeError(`times: A has ${cols} columns, but B has ${b.contents.rows} rows`);
  const terms = Math.max(1, a.contents.im && b.contents.im ? 2 * cols : cols);
  return matrixOf(
    exactProduct(integersOf(a.contents, a.type), integersOf(b.contents, b.type)),
    new Cast({
      ...a.type,
      wordLength: a.type.wordLength + b.type.wordLength + ceilLog2(terms),
      fractionLength: a.type.fractionLength + b.type.fractionLength,
    }),
  );
}

function asDiagonal({ contents, type }: Opened): FixedMatrix {
  const { rows, cols, im } = contents;
  if (cols !== 1) throw new RangeError(`asDiagonal: the matrix has ${cols} columns, must have 1`);
  const zero = type.dataType === 'Fixed' ? 0n : 0;
  return matrixOf(
    tabulate(rows, rows, im !== null, (i, j, name) => (i === j ? contents[name]![i] : zero)),
    new Cast(type),
  );
}

function isMatrix(a: unknown): a is FixedMatrix {
  return typeof (a as FixedMatrix | undefined)?.storedIntegers === 'function';
}

/** Reads a matrix through its public face, so that one from the package's other build will do. */
export function openMatrix(caller: string, a: FixedMatrix, name = 'A'): Opened {
  if (!isMatrix(a)) refuse(caller, name, a, 'a matrix made by fi or fromStoredIntegers');
  const { wordLength, fractionLength, dataType, rounding, overflow } = a;
  const contents = dataType === 'Fixed' ? readRows(caller, a.storedIntegers(), 0n) : readRows(caller, a.toArray(), 0);
  return {
    contents: { ...contents, cols: a.cols },
    type: { wordLength, fractionLength, dataType, rounding, overflow },
  };
}

/** The parts are of the kind of `zero`. One complex element makes the matrix complex. */
function readRows<T extends bigint | number>(caller: string, rows: unknown, zero: T): Grid<T> {
  if (!Array.isArray(rows)) refuse(caller, 'the matrix', rows, 'an array of rows');
  const cols: number = rows[0]?.length ?? 0;
  let isComplex = false;
  for (const [i, row] of rows.entries()) {
    if (!Array.isArray(row) && !ArrayBuffer.isView(row)) refuse(caller, `row ${i}`, row, 'an array');
    const elements = Array.from(row as unknown[]);
    if (elements.length !== cols)
      throw new RangeError(`${caller}: row ${i} has ${elements.length} elements, but row 0 has ${cols}`);
    isComplex ||= elements.some((element) => typeof element === 'object');
  }
  return tabulate(rows.length, cols, isComplex, (i, j, name) => {
    const element = rows[i][j];
    const isPair = typeof element === 'object' && element !== null;
    const part = isPair ? element[name] : name === 're' ? element : zero;
    if (typeof zero === 'bigint' ? typeof part === 'bigint' : Number.isFinite(part)) return part;
    const what = `${isPair ? `${name} of ` : ''}the element in row ${i}, column ${j}`;
    return refuse(caller, what, part, typeof zero === 'bigint' ? 'a bigint' : 'a finite number');
  });
}

/** Numbers, or integers with the fraction length `from`. */
function bestFraction(parts: (bigint | number)[], from: number, { wordLength, rounding }: ResolvedType): number {
  const ends = [parts.reduce((x, y) => (y < x ? y : x), 0), parts.reduce((x, y) => (y > x ? y : x), 0)];
  const exponents = ends
    .filter((x) => x !== 0)
    .map((x) => (typeof x === 'number' ? exponent(Math.abs(x)) : (x < 0n ? -x : x).toString(2).length - 1 - from));
  const stored = (x: bigint | number, fraction: number): bigint =>
    typeof x === 'number' ? toInteger(x, fraction, rounding) : shifter(from - fraction, rounding)(x);
  let fraction = wordLength - 1 - (exponents.length === 0 ? 0 : Math.max(...exponents));
  while (!ends.every((x) => fits(stored(x, fraction), wordLength))) fraction--;
  return fraction;
}

/** Casts a matrix to another type. Each value is rounded once, exactly, at any word length. */
export function fi<Element extends number | ComplexValue>(
  A: FixedMatrix<Element>,
  type: FixedType,
): FixedMatrix<Element>;
/** Quantizes rows of numbers, or of `{ re, im }`, to a type. Each value is rounded once, exactly, at any word length. */
export function fi(rows: readonly ArrayLike<number>[], type: FixedType): FixedMatrix<number>;
/** Quantizes rows of numbers, or of `{ re, im }`, to a type. Each value is rounded once, exactly, at any word length. */
export function fi(rows: readonly ArrayLike<number | ComplexValue>[], type: FixedType): FixedMatrix<ComplexValue>;
export function fi(rows: unknown, type: FixedType): FixedMatrix {
  const [parts, from] = isMatrix(rows)
    ? [openMatrix('fi', rows).contents, rows.fractionLength]
    : [readRows<number>('fi', rows, 0), 0];
  const cast = new Cast(
    resolveType('fi', type, (resolved) => bestFraction(allParts<bigint | number>(parts), from, resolved)),
  );
  return matrixOf(
    mapGrid<bigint | number, bigint | number>(parts, (x) =>
      typeof x === 'number' ? cast.number(x) : cast.scaled(x, from),
    ),
    cast,
  );
}

/** The matrix whose values are these integers times 2^-fractionLength. The type must have a fraction length. */
export function fromStoredIntegers(rows: readonly ArrayLike<bigint>[], type: FixedType): FixedMatrix<number>;
/** The matrix whose values are these integers times 2^-fractionLength. The type must have a fraction length. */
export function fromStoredIntegers(
  rows: readonly ArrayLike<bigint | ComplexValue<bigint>>[],
  type: FixedType,
): FixedMatrix<ComplexValue>;
export function fromStoredIntegers(rows: unknown, type: FixedType): FixedMatrix {
  const caller = 'fromStoredIntegers';
  const integers = readRows<bigint>(caller, rows, 0n);
  const cast = new Cast(
    resolveType(caller, type, () =>
      refuse(caller, 'fractionLength', undefined, 'given, to say what the integers mean'),
    ),
  );
  return matrixOf(
    mapGrid(integers, (x) => cast.scaled(x, cast.type.fractionLength)),
    cast,
  );
}
