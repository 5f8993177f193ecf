/** The types in which the steps of a declaration are written. */
import type { Scalar } from '../scalar';

/** An arrow function that destructures the arguments it needs. `query` says whether the call is a workspace query. */
export type Rule<Values, T> = (values: Values & { query: boolean }) => T;

export type Letter<S extends string> = S extends `${infer First}${infer Rest}` ? First | Letter<Rest> : never;
export type Named<Name extends string, T> = Record<Name, T>;
/** An array with a `job` rule is null when it is not asked for. */
export type View<Options, T> = Options extends { job: unknown } ? T | null : T;

export type Shape = [rows: number, cols: number];
export type BandShape = [rows: number, cols: number, below: number, above: number];
export type PackedShape = [order: number, uplo: 'U' | 'L'];
export type RfpShape = [order: number, uplo: 'U' | 'L', transr: string];
/** The upper or lower trapezoid, the upper Hessenberg part, or all. */
export type Part = 'U' | 'L' | 'H' | 'A';

export interface Types {
  scalar: Scalar;
  real: number;
  /** Double in every precision. */
  double: number;
  integer: number;
  boolean: boolean;
}

/** `single` is the scalar of single precision that goes with this one. */
export type ElementName = keyof Types | 'single';

/** Results that an extent can depend on although they come after the array. */
type LaterResults = Record<'info' | 'numrank' | 'm' | 'rank' | 'k', number>;

/** Of an 'out' array, exactly the elements that the algorithm wrote are stored; until then they read as NaN. */
export interface ArrayOptions<Values, Results, Extent> {
  /** False when the job letters do not ask for this array: the algorithm gets null, and any ld >= 1 will do. */
  job?: Rule<Values, boolean>;
  /** False when this call will not touch the array: the algorithm gets a view of the right shape without storage. */
  used?: Rule<Values, boolean>;
  /** False when this call does not read an 'inout' array, which then counts as 'out'. */
  reads?: Rule<Values, boolean>;
  /** False when this call leaves an 'inout' array unchanged or undefined: it is then not stored back. */
  stores?: Rule<Values, boolean>;
  /** The algorithm writes all of an array that it does not read, which is then stored faster. */
  whole?: true;
  /** The algorithm changes only some elements of an 'inout' array; the rest is not stored back. */
  partial?: true;
  /** For an output whose extent depends on a result: the declared extent is only the most that it can be. */
  finally?: Rule<Values & { [Name in keyof Results]: NonNullable<Results[Name]> } & LaterResults, Extent>;
  /** With `finally`: no room is set aside. The algorithm returns a view of the final extent under the array's name. */
  returned?: true;
}

export interface VectorOptions<Values, Results> extends ArrayOptions<Values, Results, number> {
  /** The integer argument that is its increment, where that does not follow it or serves several arrays. */
  step?: string;
}

export interface TriangleOptions<Values, Results, Extent = never> extends ArrayOptions<Values, Results, Extent> {
  /** The imaginary parts of the diagonal are not read: the algorithm finds zeros there. */
  hermitian?: boolean;
}

export interface MatrixOptions<Values, Results> extends TriangleOptions<Values, Results, Shape> {
  /** Only this part is read and stored. The algorithm finds zeros in the rest, and may use it as it likes. */
  part?: Rule<Values, Part>;
  /** The part that is stored, where that is not the one that is read. */
  storedPart?: Rule<Values, Part>;
  /** The least leading dimension, where that is not max(1, rows). */
  leastLd?: Rule<Values, number>;
  /** As in the auxiliaries, the leading dimension is checked only if it is needed to reach an element. */
  lenient?: true;
}

export interface WorkOptions<Values> {
  /** What a query answers, where the reference asks for more than the least size. It is cut at 2^31 - 1. */
  asks?: Rule<Values, number>;
  /** The routine answers in two elements: that size, and then the least. */
  alsoLeast?: true;
}
