/** One routine in one precision, as the steps of its declaration describe it to the generator. */
import type { ElementName, MatrixOptions, VectorOptions, WorkOptions } from './options';
import type { Intent, LayoutName, Parameter, Sample, Signature, ValueType } from './signature';
import { type Target, isComplex, isSingle } from './targets';

/** A rule, whatever it reads. The generator never calls one: it copies its code. */
export type AnyRule = (values: never) => unknown;

export interface Argument extends Parameter {
  position: number;
}

export type AnyArrayOptions = Omit<MatrixOptions<never, never> & VectorOptions<never, never>, 'finally'> & {
  finally?: AnyRule;
};

export interface DataArray extends AnyArrayOptions {
  argument: Argument;
  layout: LayoutName;
  /** Missing until a 'later' extent is given. */
  extent?: AnyRule;
}

export interface WorkSize extends WorkOptions<never> {
  argument: Argument;
  array: Argument;
  least: AnyRule;
}

export type Check =
  | { kind: 'flag'; argument: Argument; otherwise?: string; reads?: AnyRule }
  | { kind: 'text' | 'size' | 'count' | 'integer' | 'value'; argument: Argument }
  | { kind: 'extent'; array: DataArray }
  | { kind: 'workSize'; size: WorkSize }
  | { kind: 'require'; argument: Argument; holds: AnyRule; expected: string | AnyRule };

export class Description implements Omit<Signature, 'template'> {
  readonly remarks: string[] = [];
  readonly params: Argument[] = [];
  readonly sample: Sample = {};
  /** In the order in which they are made, unless one reads an array. */
  readonly checks: Check[] = [];
  readonly arrays: DataArray[] = [];
  /** Scalars that the algorithm returns. */
  readonly outputs: { argument: Argument; used?: AnyRule }[] = [];
  readonly predicates: { argument: Argument; job: AnyRule }[] = [];
  /** Complex vectors that the algorithm sees as two real ones, with the ids of the one or two arrays that hold them. */
  readonly splits: { id: string; arrays: string[] }[] = [];
  /** The arguments that only the other kind of precision has. */
  readonly absent: string[] = [];
  readonly workSizes: WorkSize[] = [];
  readonly queries: AnyRule[] = [];
  /** What a query writes, besides the work sizes. */
  readonly answers: { array: Argument; values: AnyRule; when?: AnyRule }[] = [];
  readonly finite: { argument: Argument; holds?: AnyRule }[] = [];
  result?: Signature['result'];
  info?: { argument: Argument; canFail: boolean };
  skips?: AnyRule;
  scratch?: AnyRule;
  inPlace = false;
  /** The arrays that must lie in one arena for the algorithm to run there. */
  inArena?: string[];
  shortcut?: { when: AnyRule; algorithm: AnyRule };
  blocks?: [size: number, crossover: number];
  algorithm?: AnyRule;

  constructor(
    readonly name: string,
    readonly doc: string,
    readonly target: Target,
    /** Its place among the names of its declaration. */
    readonly variant: number,
  ) {}

  add(id: string, intent: Intent, type: ValueType, doc: string, more?: Partial<Parameter>): Argument {
    if (this.params.some((other) => other.id === id)) throw new Error(`${id} is declared twice`);
    if (this.info) throw new Error(`${id} comes after INFO`);
    const argument = { id, name: id, position: this.params.length + 1, intent, type, array: false, doc, ...more };
    this.params.push(argument);
    return argument;
  }

  addChecked(kind: 'text' | 'size' | 'count' | 'integer' | 'value', id: string, type: ValueType, doc: string): void {
    this.checks.push({ kind, argument: this.add(id, 'in', type, doc) });
  }

  addArray(id: string, layout: LayoutName, intent: Intent, element: ElementName, doc: string, ld?: string): void {
    this.arrays.push({ argument: this.add(id, intent, this.typeOf(element), doc, { array: true }), layout, step: ld });
    if (ld) this.add(ld, 'in', 'int', `The leading dimension of ${id.toUpperCase()}.`);
  }

  /** Its leading dimension is checked at this point. */
  setExtent(id: string, extent: AnyRule | 'later', options: AnyArrayOptions = {}): void {
    const array = Object.assign(this.findArray(id), options);
    if (array.part || array.storedPart) array.layout = 'Trapezoid';
    const { layout, step, hermitian } = array;
    Object.assign(array.argument, { layout, step, hermitian, dependsOnResult: array.finally && true });
    if (extent === 'later') return;
    if (array.extent) throw new Error(`${id} has an extent already`);
    array.extent = extent;
    this.checks.push({ kind: 'extent', array });
  }

  find(id: string): Argument {
    return this.params.find((argument) => argument.id === id) ?? missing(id);
  }

  findArray(id: string): DataArray {
    return this.arrayOf(id) ?? missing(`the array ${id}`);
  }

  arrayOf(id: string): DataArray | undefined {
    return this.arrays.find(({ argument }) => argument.id === id);
  }

  typeOf(name: ElementName): ValueType {
    const single = name === 'single' || isSingle(this.target);
    if (name === 'double' || name === 'integer' || name === 'boolean') {
      return ({ double: 'f64', integer: 'int', boolean: 'bool' } as const)[name];
    }
    if (name !== 'real' && isComplex(this.target)) return single ? 'c64' : 'c128';
    return single ? 'f32' : 'f64';
  }
}

function missing(what: string): never {
  throw new Error(`${what} has not been declared`);
}
