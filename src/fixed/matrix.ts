import { exponent } from '../core/floats';
import { Cast, fits } from './cast';
import { type Grid, allParts, mapGrid, tabulate, toRows } from './grid';
import { toInteger, toNumber } from './integers';
import {
  type DataType,
  type FixedType,
  type Overflow,
  type ResolvedType,
  type Rounding,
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
  return Object.freeze({
    rows: contents.rows,
    cols: contents.cols,
    ...type,
    overflows,
    toArray: () => toRows(valuesOf(contents, type)),
    storedIntegers: () => toRows(integersOf(contents, type)),
  });
}

/** Reads a matrix through its public face, so that one from the package's other build will do. */
export function openMatrix(caller: string, a: FixedMatrix): { contents: Contents; type: ResolvedType } {
  if (typeof a?.storedIntegers !== 'function') refuse(caller, 'A', a, 'a matrix made by fi or fromStoredIntegers');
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

function bestFraction(values: number[], { wordLength, rounding }: ResolvedType): number {
  const ends = [values.reduce((x, y) => Math.min(x, y), 0), values.reduce((x, y) => Math.max(x, y), 0)];
  const largest = Math.max(-ends[0], ends[1]);
  let fraction = wordLength - 1 - (largest === 0 ? 0 : exponent(largest));
  while (!ends.every((x) => fits(toInteger(x, fraction, rounding), wordLength))) fraction--;
  return fraction;
}

/** Quantizes rows of numbers, or of `{ re, im }`, to a type. Each value is rounded once, exactly, at any word length. */
export function fi(rows: readonly ArrayLike<number>[], type: FixedType): FixedMatrix<number>;
/** Quantizes rows of numbers, or of `{ re, im }`, to a type. Each value is rounded once, exactly, at any word length. */
export function fi(rows: readonly ArrayLike<number | ComplexValue>[], type: FixedType): FixedMatrix<ComplexValue>;
export function fi(rows: unknown, type: FixedType): FixedMatrix {
  const values = readRows<number>('fi', rows, 0);
  const cast = new Cast(resolveType('fi', type, (resolved) => bestFraction(allParts(values), resolved)));
  return matrixOf(
    mapGrid(values, (x) => cast.number(x)),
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
  const { dataType, fractionLength } = cast.type;
  return matrixOf(
    mapGrid(integers, (x) => (dataType === 'Fixed' ? cast.integer(x) : cast.number(toNumber(x, fractionLength)))),
    cast,
  );
}
