/**
 * The language in which a template declares its Fortran face. Nothing here runs: the generator reads each chain and
 * writes a plain function per precision, with its checks, copies and published type.
 *
 * Arguments take their positions, and are checked, in the order of the chain. Strings must be constants (they may
 * depend on COMPLEX), and every rule must be an arrow function that destructures the arguments it needs.
 *
 * Doc strings need not repeat the rules: the generator adds each extent, least size and requirement that it can spell,
 * which is any that calls no helper.
 */
import type { Scalar } from './scalar';
import type { Matrix, RealMatrix, RealVector, Vector } from './views';

type Intent = 'in' | 'out' | 'inout';
type Rule<Values, T> = (values: Values) => T;
type Shape = [rows: number, cols: number];
type Letter<S extends string> = S extends `${infer First}${infer Rest}` ? First | Letter<Rest> : never;
type Named<Name extends string, T> = Record<Name, T>;

interface Types {
  scalar: Scalar;
  real: number;
  /** Double in every precision. */
  double: number;
  integer: number;
  boolean: boolean;
}

/** Results that an extent can depend on although they come after the array. */
interface LaterResults {
  info: number;
  numrank: number;
}

/** Of an 'out' array, exactly the elements that the algorithm wrote are stored; until then they read as NaN. */
interface ArrayOptions<Values, Results, Extent> {
  /** False when the job letters do not ask for this array: the algorithm gets null, and any ld >= 1 will do. */
  job?: Rule<Values, boolean>;
  /** False when this call will not touch the array: the algorithm gets a view of the right shape without storage. */
  used?: Rule<Values, boolean>;
  /** False when the algorithm overwrites all of an 'inout' array without reading it. */
  reads?: Rule<Values, boolean>;
  /** False when the contract leaves an 'inout' array undefined afterwards: it is then not stored back. */
  stores?: Rule<Values, boolean>;
  /** The algorithm always writes all of an 'out' array, which is then stored faster. */
  whole?: true;
  /** The algorithm changes only part of an 'inout' array, such as a triangle; the rest is not stored back. */
  partial?: true;
  /** For an 'out' array whose extent depends on a result: the declared extent is only the most that it can be. */
  finally?: Rule<Values & Results & LaterResults, Extent>;
  /** With `finally`: no room is set aside. The algorithm returns a view of the final extent under the array's name. */
  returned?: true;
}

interface MatrixOptions<Values, Results> extends ArrayOptions<Values, Results, Shape> {
  /** Only this triangle of a square matrix is copied and stored; the algorithm may use the other as it likes. */
  triangle?: Rule<Values, 'U' | 'L'>;
  /** The least leading dimension, where that is not max(1, rows). */
  leastLd?: Rule<Values, number>;
  /** As in the auxiliaries, the leading dimension is checked only if it is needed to reach an element. */
  lenient?: true;
}

/** An array with a `job` rule is null when it is not asked for. */
type View<Options, T> = Options extends { job: unknown } ? T | null : T;

/** `Values` are what rules see, `Views` what the algorithm gets besides, and `Results` what it returns. */
export interface Declaration<Values, Views, Results> {
  /** A further paragraph of the routine's documentation. */
  remarks(text: string): this;

  /** A CHARACTER option, seen as its upper-case first letter. With `otherwise`, any other letter means that one. */
  flag<Name extends string, Letters extends string>(
    name: Name,
    letters: Letters,
    doc: string,
    options?: { otherwise: Letter<Letters> },
  ): Declaration<Values & Named<Name, Letter<Letters>>, Views, Results>;
  /** A whole string. */
  text<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, string>, Views, Results>;
  /** An integer that must not be negative. */
  size<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results>;
  /** An integer of which a negative value means 0, as in level-1 BLAS and most auxiliaries. */
  count<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results>;
  integer<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results>;
  real<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results>;
  scalar<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, Scalar>, Views, Results>;
  boolean<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, boolean>, Views, Results>;

  /** A scalar that the algorithm returns under this name. */
  output<Name extends string, Type extends keyof Types>(
    name: Name,
    type: Type,
    doc: string,
  ): Declaration<Values, Views, Results & Named<Name, Types[Type]>>;
  /** A scalar that the algorithm both gets and returns under this name. */
  updated<Name extends string, Type extends keyof Types>(
    name: Name,
    type: Type,
    doc: string,
  ): Declaration<Values, Views & Named<Name, Types[Type]>, Results & Named<Name, Types[Type]>>;

  /** A matrix and its leading dimension. A shape that needs later arguments is 'later', and given by `shape`. */
  matrix<Name extends string, const Options extends MatrixOptions<Values, Results> = object>(
    name: Name,
    ld: string,
    intent: Intent,
    shape: Rule<Values, Shape> | 'later',
    doc: string,
    options?: Options & MatrixOptions<Values, Results>,
  ): Declaration<Values, Views & Named<Name, View<Options, Matrix>>, Results>;
  realMatrix<Name extends string, const Options extends MatrixOptions<Values, Results> = object>(
    name: Name,
    ld: string,
    intent: Intent,
    shape: Rule<Values, Shape>,
    doc: string,
    options?: Options & MatrixOptions<Values, Results>,
  ): Declaration<Values, Views & Named<Name, View<Options, RealMatrix>>, Results>;
  /** The shape, and the options, of a matrix that was declared with 'later'. Its ld is checked here. */
  shape(name: keyof Views, shape: Rule<Values, Shape>, options?: MatrixOptions<Values, Results>): this;
  vector<Name extends string, const Options extends ArrayOptions<Values, Results, number> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number>,
    doc: string,
    options?: Options & ArrayOptions<Values, Results, number>,
  ): Declaration<Values, Views & Named<Name, View<Options, Vector>>, Results>;
  realVector<Name extends string, const Options extends ArrayOptions<Values, Results, number> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number>,
    doc: string,
    options?: Options & ArrayOptions<Values, Results, number>,
  ): Declaration<Values & Named<Name, ArrayLike<number>>, Views & Named<Name, View<Options, RealVector>>, Results>;
  /** A vector and its increment, which may be any integer unless a `require` follows. */
  strided<Name extends string, Inc extends string>(
    name: Name,
    inc: Inc,
    intent: Intent,
    length: Rule<Values & Named<Inc, number>, number>,
    doc: string,
    options?: Omit<ArrayOptions<Values & Named<Inc, number>, Results, number>, 'job' | 'finally'>,
  ): Declaration<Values & Named<Inc, number>, Views & Named<Name, Vector>, Results>;
  /** An INTEGER array. A rule that reads it runs once the array is known to be long enough. */
  integers<Name extends string>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number> | 'later',
    doc: string,
    options?: Pick<ArrayOptions<Values, Results, number>, 'used' | 'finally'>,
  ): Declaration<Values & Named<Name, ArrayLike<number>>, Views & Named<Name, Int32Array>, Results>;
  /** The length of an integer array that was declared with 'later'. */
  length(name: keyof Views, length: Rule<Values, number>): this;

  /** A work array without documented outputs, other than the WORK(1) of a `workSize`. It is otherwise ignored. */
  workspace(name: string, type?: 'scalar' | 'real' | 'integer', options?: { only?: 'complex'; intent?: 'inout' }): this;
  /**
   * The LWORK of `array`: at least `least`, or -1 for a query, which `least` (or the values of `answers`) answers.
   * A `workspace` gets the same answer after the real call; an array with outputs of its own does not.
   */
  workSize<Name extends string>(
    name: Name,
    array: string,
    least: Rule<Values, number>,
    options?: { answers?: Rule<Values, number[]> },
  ): Declaration<Values & Named<Name, number>, Views, Results>;

  /** A query also puts this length into an array that has no size argument, if the array is given. */
  answers(array: keyof Views, length: Rule<Values, number>): this;

  /** The trailing INFO. Given `failure`, which documents INFO > 0, the algorithm returns `info`. */
  info(): this;
  info(failure: string): Declaration<Values, Views, Results & Named<'info', number>>;
  /** A Fortran FUNCTION, whose algorithm returns this value. */
  returns<Type extends keyof Types>(type: Type, doc: string): Declaration<Values, Views, Types[Type]>;

  /** `name` is illegal unless the rule holds; `expected` completes "must be ...". */
  require(name: string, holds: Rule<Values, boolean>, expected: string | Rule<Values, string>): this;
  /** NaN or Inf in `name` (or in the part that the rule checks) returns INFO = -position without xerbla. */
  finite(name: keyof Views, holds?: Rule<Values & Views, boolean>): this;
  /** The quick return: when the rule holds no array is referenced, and the algorithm does not run. */
  skips(when: Rule<Values, boolean>): this;
  /** The most scratch elements that the algorithm needs, so that too large a problem is refused before it starts. */
  scratch(elements: Rule<Values, number>): this;
  /** The algorithm runs on the caller's arrays, in JavaScript and without scratch: for work that is no more than a copy. */
  inPlace(): this;
  /** The reference's names for arguments, where they depend on the precision; in the order of the routine's names. */
  spells(names: Record<string, string[]>): this;
  /** The steps of a `fragment`. */
  with<MoreValues, MoreViews, MoreResults>(
    steps: Declaration<MoreValues, MoreViews, MoreResults>,
  ): Declaration<Values & MoreValues, Views & MoreViews, Results & MoreResults>;

  runs(algorithm: Rule<Omit<Values, keyof Views> & Views, Results>): void;
}

/** Starts a declaration. `any` names a routine that has no precision. */
export declare function routine(
  names: Partial<Record<'s' | 'd' | 'c' | 'z' | 'any', string>>,
  doc: string,
): Declaration<unknown, unknown, unknown>;

/** Steps that several routines share; `Values` are the earlier arguments that they use. Rules call only Math, isZero, isOne. */
export declare function fragment<Values = unknown>(): Declaration<Values, unknown, unknown>;
