/**
 * The language in which a template declares its Fortran face. It runs at build time only: the generator follows each
 * chain, and writes a plain function per precision, with its checks, copies and published type.
 *
 * Arguments take their positions, and are checked, in the order of the chain; a check whose rule reads an array waits
 * for all others. Values must be constants, which may depend on COMPLEX and SINGLE.
 *
 * Doc strings need not repeat the rules: the generator adds each extent, least size and requirement that it can spell,
 * which is any that calls no helper.
 */
import type { Band } from './band';
import { type AnyArrayOptions, type AnyRule, Description } from './declaration/description';
import type {
  ArrayOptions,
  BandShape,
  ElementName,
  Letter,
  MatrixOptions,
  Named,
  PackedShape,
  RfpShape,
  Rule,
  Shape,
  TriangleOptions,
  Types,
  VectorOptions,
  View,
  WorkOptions,
} from './declaration/options';
import type { Intent, LayoutName, PivotKind, Sample } from './declaration/signature';
import { type Target, isComplex } from './declaration/targets';
import type { Scalar } from './scalar';
import type { Matrix, RealMatrix, RealVector, SingleMatrix, SplitVector, Vector } from './views';

type Step = (routine: Description) => void;
type Names = Partial<Record<Target, string>>;
/** An array as rules see it: the caller's own numbers. */
type Raw<Name extends string> = Named<Name, ArrayLike<number>>;
type Predicate = {
  value: (re: number, im: number) => boolean;
  quotient: (re: number, im: number, beta: Scalar) => boolean;
};

/** `Values` are what rules see, `Views` what the algorithm gets besides, and `Results` what it returns. */
export class Declaration<Values, Views, Results> {
  constructor(
    readonly names: Names,
    private readonly doc: string,
    private readonly steps: Step[],
  ) {}

  /** For the generator. */
  describe(target: Target): Description {
    const variant = Object.keys(this.names).indexOf(target);
    return this.applyTo(new Description(this.names[target]!, this.doc, target, variant));
  }

  /** A further paragraph of the routine's documentation. */
  remarks(text: string): Declaration<Values, Views, Results> {
    return this.step((routine) => routine.remarks.push(text));
  }

  // Scalars

  /** A CHARACTER option, seen as its upper-case first letter. With `otherwise`, any other letter means that one. */
  flag<Name extends string, Letters extends string>(
    name: Name,
    letters: Letters,
    doc: string,
    options?: { otherwise: Letter<Letters> },
  ): Declaration<Values & Named<Name, Letter<Letters>>, Views, Results> {
    return this.step((routine) =>
      routine.checks.push({ kind: 'flag', argument: routine.add(name, 'in', 'char', doc, { letters }), ...options }),
    );
  }

  /** A whole string. */
  text<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, string>, Views, Results> {
    return this.step((routine) => routine.addChecked('text', name, 'text', doc));
  }

  /** An integer that must not be negative. */
  size<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results> {
    return this.step((routine) => routine.addChecked('size', name, 'int', doc));
  }

  /** An integer of which a negative value means 0, as in level-1 BLAS and most auxiliaries. */
  count<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results> {
    return this.step((routine) => routine.addChecked('count', name, 'int', doc));
  }

  integer<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results> {
    return this.step((routine) => routine.addChecked('integer', name, 'int', doc));
  }

  real<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, number>, Views, Results> {
    return this.step((routine) => routine.addChecked('value', name, routine.typeOf('real'), doc));
  }

  scalar<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, Scalar>, Views, Results> {
    return this.step((routine) => routine.addChecked('value', name, routine.typeOf('scalar'), doc));
  }

  boolean<Name extends string>(name: Name, doc: string): Declaration<Values & Named<Name, boolean>, Views, Results> {
    return this.step((routine) => routine.addChecked('value', name, 'bool', doc));
  }

  /** A scalar that the algorithm returns under this name; undefined leaves it as it is. Unless `used`, it may be null. */
  output<Name extends string, Type extends keyof Types>(
    name: Name,
    type: Type,
    doc: string,
    options?: { used: Rule<Values, boolean> },
  ): Declaration<Values, Views, Results & Named<Name, Types[Type] | undefined>> {
    return this.step((routine) =>
      routine.outputs.push({
        argument: routine.add(name, 'out', routine.typeOf(type), doc, { optional: options && true }),
        ...options,
      }),
    );
  }

  /** A scalar that the algorithm both gets and returns under this name. */
  updated<Name extends string, Type extends keyof Types>(
    name: Name,
    type: Type,
    doc: string,
  ): Declaration<Values & Named<Name, Types[Type]>, Views, Results & Named<Name, Types[Type]>> {
    return this.step((routine) =>
      routine.outputs.push({ argument: routine.add(name, 'inout', routine.typeOf(type), doc) }),
    );
  }

  /** A letter that the algorithm returns, as EQUED of laqge. */
  outputFlag<Name extends string, Letters extends string>(
    name: Name,
    letters: Letters,
    doc: string,
  ): Declaration<Values, Views, Results & Named<Name, Letter<Letters>>> {
    return this.step((routine) =>
      routine.outputs.push({ argument: routine.add(name, 'out', 'char', doc, { letters }) }),
    );
  }

  /** A letter that the algorithm gets and returns, as EQUED of gesvx. Unless the call `reads` it, it gets the first. */
  updatedFlag<Name extends string, Letters extends string>(
    name: Name,
    letters: Letters,
    doc: string,
    options?: { reads: Rule<Values, boolean> },
  ): Declaration<Values & Named<Name, Letter<Letters>>, Views, Results & Named<Name, Letter<Letters>>> {
    return this.step((routine) => {
      const argument = routine.add(name, 'inout', 'char', doc, { letters });
      routine.checks.push({ kind: 'flag', argument, ...options });
      routine.outputs.push({ argument });
    });
  }

  /**
   * The caller's SELECT, of an eigenvalue or of a quotient alpha / beta; null unless `job` holds. The algorithm gives it
   * the two parts of the eigenvalue or of alpha in every precision, and must ask the same questions if it starts again.
   */
  predicate<Name extends string, Kind extends keyof Predicate>(
    name: Name,
    kind: Kind,
    doc: string,
    { job }: { job: Rule<Values, boolean> },
  ): Declaration<Values, Views & Named<Name, Predicate[Kind] | null>, Results> {
    return this.step((routine) => {
      const count = (isComplex(routine.target) ? 1 : 2) + (kind === 'quotient' ? 1 : 0);
      const takes = Array.from({ length: count }, () => routine.typeOf('scalar'));
      routine.predicates.push({ argument: routine.add(name, 'in', 'fn', doc, { takes }), job });
    });
  }

  // Arrays. An extent that needs later arguments is 'later', and is given by `shape` or `length`.

  /** A matrix and its leading dimension. */
  matrix<Name extends string, Ld extends string, const Options extends MatrixOptions<Values, Results> = object>(
    name: Name,
    ld: Ld,
    intent: Intent,
    shape: Rule<Values, Shape> | 'later',
    doc: string,
    options?: Options & MatrixOptions<Values, Results>,
  ): Declaration<Values & Raw<Name> & Named<Ld, number>, Views & Named<Name, View<Options, Matrix>>, Results> {
    return this.array('Matrix', 'scalar', name, intent, shape, doc, options, ld);
  }

  realMatrix<Name extends string, const Options extends MatrixOptions<Values, Results> = object>(
    name: Name,
    ld: string,
    intent: Intent,
    shape: Rule<Values, Shape> | 'later',
    doc: string,
    options?: Options & MatrixOptions<Values, Results>,
  ): Declaration<Values, Views & Named<Name, View<Options, RealMatrix>>, Results> {
    return this.array('Matrix', 'real', name, intent, shape, doc, options, ld);
  }

  /** A matrix of s in d, and of c in z. */
  singleMatrix<Name extends string>(
    name: Name,
    ld: string,
    intent: Intent,
    shape: Rule<Values, Shape>,
    doc: string,
    options?: Omit<MatrixOptions<Values, Results>, 'job'>,
  ): Declaration<Values, Views & Named<Name, SingleMatrix>, Results> {
    return this.array('Matrix', 'single', name, intent, shape, doc, options, ld);
  }

  /** A band matrix, with its uppermost diagonal in the first row of the array. The corners are not referenced. */
  band<Name extends string, const Options extends MatrixOptions<Values, Results> = object>(
    name: Name,
    ld: string,
    intent: Intent,
    shape: Rule<Values, BandShape>,
    doc: string,
    options?: Options & Omit<MatrixOptions<Values, Results>, 'part' | 'storedPart' | 'finally'>,
  ): Declaration<Values, Views & Named<Name, View<Options, Band>>, Results> {
    return this.array('Band', 'scalar', name, intent, shape, doc, options, ld);
  }

  /** A triangle whose columns follow one another. The algorithm gets a square matrix, as with `part`. */
  packed<Name extends string, const Options extends TriangleOptions<Values, Results> = object>(
    name: Name,
    intent: Intent,
    shape: Rule<Values, PackedShape>,
    doc: string,
    options?: Options & TriangleOptions<Values, Results>,
  ): Declaration<Values, Views & Named<Name, View<Options, Matrix>>, Results> {
    return this.array('Packed', 'scalar', name, intent, shape, doc, options);
  }

  /** A triangle in rectangular full packed storage. The algorithm gets a square matrix, as with `part`. */
  rfp<Name extends string, const Options extends TriangleOptions<Values, Results> = object>(
    name: Name,
    intent: Intent,
    shape: Rule<Values, RfpShape>,
    doc: string,
    options?: Options & TriangleOptions<Values, Results>,
  ): Declaration<Values, Views & Named<Name, View<Options, Matrix>>, Results> {
    return this.array('Rfp', 'scalar', name, intent, shape, doc, options);
  }

  vector<Name extends string, const Options extends VectorOptions<Values, Results> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number> | 'later',
    doc: string,
    options?: Options & VectorOptions<Values, Results>,
  ): Declaration<Values & Raw<Name>, Views & Named<Name, View<Options, Vector>>, Results> {
    return this.array('Vector', 'scalar', name, intent, length, doc, options);
  }

  realVector<Name extends string, const Options extends VectorOptions<Values, Results> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number> | 'later',
    doc: string,
    options?: Options & VectorOptions<Values, Results>,
  ): Declaration<Values & Raw<Name>, Views & Named<Name, View<Options, RealVector>>, Results> {
    return this.array('Vector', 'real', name, intent, length, doc, options);
  }

  /** A vector and its increment, which may be any integer unless a `require` follows. */
  strided<Name extends string, Inc extends string>(
    name: Name,
    inc: Inc,
    intent: Intent,
    length: Rule<Values & Named<Inc, number>, number>,
    doc: string,
    options?: Omit<ArrayOptions<Values & Named<Inc, number>, Results, number>, 'job' | 'finally'>,
  ): Declaration<Values & Named<Inc, number>, Views & Named<Name, Vector>, Results> {
    return this.vector(name, intent, 'later', doc, { step: inc })
      .integer(inc, `The step between the elements of ${name}.`)
      .step((routine) => routine.setExtent(name, length, options));
  }

  /** Complex numbers in every precision: the array `name` in c and z, and the two arrays of `parts` in s and d. */
  splitVector<Name extends string>(
    name: Name,
    parts: [re: string, im: string],
    intent: Intent,
    length: Rule<Values, number>,
    doc: string,
    options?: Omit<ArrayOptions<Values, Results, number>, 'job'>,
  ): Declaration<Values, Views & Named<Name, SplitVector>, Results> {
    return this.step((routine) => {
      const isWhole = isComplex(routine.target);
      const arrays = isWhole ? [`${name}Whole`] : parts;
      arrays.forEach((id, i) => {
        routine.addArray(
          id,
          'Vector',
          intent,
          'scalar',
          isWhole ? doc : `${doc} The ${i ? 'imaginary' : 'real'} parts.`,
        );
        routine.setExtent(id, length, options);
        if (isWhole) routine.find(id).name = name;
      });
      routine.splits.push({ id: name, arrays });
    });
  }

  /** An INTEGER array. */
  integers<Name extends string, const Options extends ArrayOptions<Values, Results, number> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number> | 'later',
    doc: string,
    options?: Options & ArrayOptions<Values, Results, number>,
  ): Declaration<Values & Raw<Name>, Views & Named<Name, View<Options, Int32Array>>, Results> {
    return this.array('Integers', 'integer', name, intent, length, doc, options);
  }

  /** Pivots that come in, counted from 1. One that leads outside a matrix of this order is illegal, after all else. */
  pivots<Name extends string>(
    name: Name,
    intent: Intent,
    order: Rule<Values, number>,
    kind: PivotKind,
    doc: string,
    options?: Pick<ArrayOptions<Values, Results, number>, 'used' | 'reads' | 'stores'>,
  ): Declaration<Values, Views & Named<Name, Int32Array>, Results> {
    return this.array('Integers', 'integer', name, intent, order, doc, options).step((routine) => {
      routine.find(name).pivots = kind;
    });
  }

  /** A LOGICAL array, which the algorithm sees as zeros and ones. */
  logicals<Name extends string, const Options extends ArrayOptions<Values, Results, number> = object>(
    name: Name,
    intent: Intent,
    length: Rule<Values, number> | 'later',
    doc: string,
    options?: Options & ArrayOptions<Values, Results, number>,
  ): Declaration<Values & Named<Name, ArrayLike<unknown>>, Views & Named<Name, View<Options, Int32Array>>, Results> {
    return this.array('Logicals', 'boolean', name, intent, length, doc, options);
  }

  /** The shape of a matrix that was declared with 'later'. Its leading dimension is checked here. */
  shape(
    name: keyof Views & string,
    shape: Rule<Values, Shape>,
    options?: MatrixOptions<Values, Results>,
  ): Declaration<Values, Views, Results> {
    return this.step((routine) => routine.setExtent(name, shape, options));
  }

  /** The length of an array that was declared with 'later'. */
  length(
    name: keyof Views & string,
    length: Rule<Values, number>,
    options?: VectorOptions<Values, Results>,
  ): Declaration<Values, Views, Results> {
    return this.step((routine) => routine.setExtent(name, length, options));
  }

  // Workspace

  /** A work array without documented outputs, other than the WORK(1) of a `workSize`. It is otherwise ignored. */
  workspace(
    name: string,
    element: ElementName = 'scalar',
    options?: { only?: 'real' | 'complex'; intent?: Intent },
  ): Declaration<Values, Views, Results> {
    const doc = 'Not referenced: the library has its own workspace.';
    return this.step((routine) => {
      if (options?.only === (isComplex(routine.target) ? 'real' : 'complex')) return;
      routine.add(name, options?.intent ?? 'out', routine.typeOf(element), doc, { array: true });
    });
  }

  /**
   * The LWORK of `array`: at least `least`, or -1 for a query. A `workspace` gets the same answer after the real call;
   * an array with outputs of its own does not.
   */
  workSize<Name extends string>(
    name: Name,
    array: string,
    least: Rule<Values, number>,
    options?: WorkOptions<Values>,
  ): Declaration<Values & Named<Name, number>, Views, Results> {
    return this.step((routine) => {
      const work = routine.find(array);
      if (!work.layout) work.doc = `Its first element gets a sufficient ${name}. No more of it is referenced.`;
      const doc = `The size of ${array}, or -1 to ask what would be sufficient.`;
      const size = { argument: routine.add(name, 'in', 'int', doc, { sizeOf: array }), array: work, least, ...options };
      routine.workSizes.push(size);
      routine.checks.push({ kind: 'workSize', size });
    });
  }

  /** A further way to make a query, such as TSIZE = -2. The rule may read integer arguments only. */
  queries(when: Rule<Values, boolean>): Declaration<Values, Views, Results> {
    return this.step((routine) => routine.queries.push(when));
  }

  /**
   * A query also puts these sizes into the first elements of an array, if that is given. With `when`, only some queries
   * do, and they may read data arrays for it.
   */
  answers(
    array: string,
    values: Rule<Values, number[]>,
    options?: { when: Rule<Values, boolean> },
  ): Declaration<Values, Views, Results> {
    return this.step((routine) => routine.answers.push({ array: routine.find(array), values, ...options }));
  }

  // Results and conditions

  /** The trailing INFO. Given `failure`, which documents INFO > 0, the algorithm returns `info`. */
  info(): Declaration<Values, Views, Results>;
  info(failure: string): Declaration<Values, Views, Results & Named<'info', number>>;
  info(failure?: string): unknown {
    return this.step((routine) => {
      routine.info = { argument: routine.add('info', 'out', 'int', 'If given, gets INFO too.'), canFail: !!failure };
      const doc = `INFO: 0 on success; -i if argument i is illegal.${failure ? ` ${failure}` : ''}`;
      routine.result = { type: 'int', doc };
    });
  }

  /** A Fortran FUNCTION, whose algorithm returns this value. */
  returns<Type extends keyof Types>(type: Type, doc: string): Declaration<Values, Views, Types[Type]> {
    return this.step((routine) => (routine.result = { type: routine.typeOf(type), doc }));
  }

  /** `name` is illegal unless the rule holds; `expected` completes "must be ...". */
  require(
    name: string,
    holds: Rule<Values, boolean>,
    expected: string | Rule<Values, string>,
  ): Declaration<Values, Views, Results> {
    return this.step((routine) =>
      routine.checks.push({ kind: 'require', argument: routine.find(name), holds, expected }),
    );
  }

  /** NaN or Inf in what is read of `name` (or in the part that the rule checks) returns INFO = -position, without xerbla. */
  finite(
    name: keyof Views & string,
    holds?: Rule<Omit<Values, keyof Views> & Views, boolean>,
  ): Declaration<Values, Views, Results> {
    return this.step((routine) => {
      for (const id of routine.splits.find((split) => split.id === name)?.arrays ?? [name]) {
        const { argument } = routine.findArray(id);
        argument.doc += ` NaN or Inf in it gives INFO = -${argument.position}.`;
        argument.finite = holds ? 'part' : 'all';
        routine.finite.push({ argument, holds });
      }
    });
  }

  /** The quick return: when the rule holds no array is referenced, and the algorithm does not run. */
  skips(when: Rule<Values, boolean>): Declaration<Values, Views, Results> {
    return this.step((routine) => {
      if (routine.skips) throw new Error('there are two quick returns');
      routine.skips = when;
    });
  }

  /** The most scratch elements that the algorithm needs, so that too large a problem is refused before it starts. */
  scratch(elements: Rule<Values, number>): Declaration<Values, Views, Results> {
    return this.step((routine) => (routine.scratch = elements));
  }

  /**
   * The algorithm runs on the caller's arrays, in JavaScript: for work that is no more than a copy would be. It has no
   * scratch, unless `scratch` gives a bound; 4 MB are added to that.
   */
  inPlace(): Declaration<Values, Views, Results> {
    return this.step((routine) => (routine.inPlace = true));
  }

  /**
   * `inPlace`, and on the SIMD kernels if these arrays lie in one arena. The others are vectors, which are copied there
   * if need be. The algorithm has no scratch, and uses the kernels that src/staging/visit.ts names.
   */
  inArena(...names: string[]): Declaration<Values, Views, Results> {
    return this.inPlace().step((routine) => (routine.inArena = names));
  }

  /**
   * For calls that do not repay staging: where the rule holds, this runs in place instead. Not if an array is plain, or
   * if an output overlaps another array, which staging forgives.
   */
  shortcut(
    when: Rule<Values, boolean>,
    algorithm: Rule<Omit<Values, keyof Views> & Views, Results>,
  ): Declaration<Values, Views, Results> {
    return this.step((routine) => (routine.shortcut = { when, algorithm }));
  }

  // For the tools

  /** The block size, and the order up to which the algorithm is unblocked, that `ilaenv` reports for this routine. */
  blocked(size: number, crossover = 0): Declaration<Values, Views, Results> {
    return this.step((routine) => (routine.blocks = [size, crossover]));
  }

  /** Arguments for the tests of the convention, where their guess is illegal: see test/convention/sample-call.ts. */
  sample(values: Sample): Declaration<Values, Views, Results> {
    return this.step((routine) => Object.assign(routine.sample, values));
  }

  /** The reference's names for arguments, where they depend on the precision; in the order of the routine's names. */
  spells(names: Record<string, string[]>): Declaration<Values, Views, Results> {
    return this.step((routine) => {
      for (const [id, spellings] of Object.entries(names)) {
        if (routine.variant >= spellings.length) throw new Error(`${id} has too few spellings`);
        routine.find(id).name = spellings[routine.variant];
      }
    });
  }

  // Composition

  /** The steps of a `fragment`. */
  with<MoreValues, MoreViews, MoreResults>(
    steps: Declaration<MoreValues, MoreViews, MoreResults>,
  ): Declaration<Values & MoreValues, Views & MoreViews, Results & MoreResults> {
    return this.step((routine) => steps.applyTo(routine));
  }

  /** Steps that only s and d take. In c and z their arguments are undefined. */
  inReal<MoreValues, MoreViews, MoreResults>(
    steps: Declaration<MoreValues, MoreViews, MoreResults>,
  ): Declaration<Values & Partial<MoreValues>, Views & Partial<MoreViews>, Results & MoreResults> {
    return this.step((routine) => steps.applyIf(!isComplex(routine.target), routine));
  }

  /** Steps that only c and z take. In s and d their arguments are undefined. */
  inComplex<MoreValues, MoreViews, MoreResults>(
    steps: Declaration<MoreValues, MoreViews, MoreResults>,
  ): Declaration<Values & Partial<MoreValues>, Views & Partial<MoreViews>, Results & MoreResults> {
    return this.step((routine) => steps.applyIf(isComplex(routine.target), routine));
  }

  runs(algorithm: Rule<Omit<Values, keyof Views> & Views, Results>): Declaration<unknown, unknown, unknown> {
    return this.step((routine) => (routine.algorithm = algorithm));
  }

  private step<NewValues, NewViews, NewResults>(step: Step): Declaration<NewValues, NewViews, NewResults> {
    return new Declaration(this.names, this.doc, [...this.steps, step]);
  }

  private array<NewValues, NewViews>(
    layout: LayoutName,
    element: ElementName,
    name: string,
    intent: Intent,
    extent: AnyRule | 'later',
    doc: string,
    options?: AnyArrayOptions,
    ld?: string,
  ): Declaration<NewValues, NewViews, Results> {
    return this.step((routine) => {
      routine.addArray(name, layout, intent, element, doc, ld);
      routine.setExtent(name, extent, options);
    });
  }

  private applyTo(routine: Description): Description {
    for (const step of this.steps) step(routine);
    return routine;
  }

  private applyIf(applies: boolean, routine: Description): void {
    if (applies) return void this.applyTo(routine);
    // On a copy, to learn which arguments the steps would add.
    const trial = new Description(routine.name, routine.doc, routine.target, 0);
    trial.params.push(...routine.params.map((argument) => ({ ...argument })));
    trial.arrays.push(...routine.arrays.map((array) => ({ ...array, argument: trial.find(array.argument.id) })));
    routine.absent.push(
      ...this.applyTo(trial)
        .params.slice(routine.params.length)
        .map(({ id }) => id),
    );
  }
}

/** Starts a declaration. `any` names a routine that has no precision. */
export function routine(names: Names, doc: string): Declaration<unknown, unknown, unknown> {
  return new Declaration(names, doc, []);
}

/**
 * Steps that several routines share; `Values` are the earlier arguments that they use. A function that only returns a
 * fragment gives it parameters, which its rules may use if they are numbers, strings or booleans.
 */
export function fragment<Values = unknown>(): Declaration<Values, unknown, unknown> {
  return new Declaration({}, '', []);
}
