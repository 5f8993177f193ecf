/** One routine in one precision, as its declaration describes it. src/core/routine.ts documents each step. */
import type { Link, Rule } from './chain';
import { type Target, isComplex, isSingle } from './precision';
import type { Intent, Parameter, Signature, ValueType } from './signature';
import { fail } from './template';

export interface Argument extends Parameter {
  position: number;
}

export interface ArrayOptions {
  job?: Rule;
  used?: Rule;
  reads?: Rule;
  stores?: Rule;
  triangle?: Rule;
  returned?: true;
  whole?: true;
  partial?: true;
  finally?: Rule;
  leastLd?: Rule;
  lenient?: true;
}

export interface DataArray extends ArrayOptions {
  argument: Argument;
  layout: 'Matrix' | 'Vector' | 'Integers';
  extent: Rule;
  /** The leading dimension or the increment. */
  step?: Argument;
}

export interface WorkSize {
  argument: Argument;
  array: Argument;
  least: Rule;
  answers?: Rule;
}

/** A check that needs no array, unless its rule reads one. */
export type Check =
  | { kind: 'flag'; argument: Argument; letters: string; otherwise?: string }
  | { kind: 'text' | 'size' | 'count' | 'integer' | 'value'; argument: Argument }
  | { kind: 'extent'; array: DataArray }
  | { kind: 'workSize'; size: WorkSize }
  | { kind: 'require'; argument: Argument; holds: Rule; expected: string | Rule };

export interface Routine extends Omit<Signature, 'template'> {
  target: Target;
  params: Argument[];
  checks: Check[];
  arrays: DataArray[];
  /** Scalars that the algorithm returns. */
  outputs: Argument[];
  workSizes: WorkSize[];
  /** Arrays without a size argument that a query answers too. */
  answered: { array: Argument; length: Rule }[];
  finite: { argument: Argument; holds?: Rule }[];
  info?: { argument: Argument; canFail: boolean };
  skips?: Rule;
  scratch?: Rule;
  inPlace: boolean;
  algorithm: Rule;
}

type TypeName = 'scalar' | 'real' | 'double' | 'integer' | 'boolean';

const ILLEGAL = '0 on success; -i if argument i is illegal';

/** Undefined if the routine does not exist in this precision. */
export function describeRoutine(target: Target, [start, ...links]: Link[]): Routine | undefined {
  const [names, doc] = start.args as [Record<string, string>, string];
  if (!(target in names)) return undefined;
  const builder = new Builder(target, names, doc);
  for (const { node, method, args } of links) {
    const step = builder[method as 'runs'] as (...args: unknown[]) => void;
    try {
      step.apply(builder, args);
    } catch (error) {
      fail(node, `${method}: ${(error as Error).message}`);
    }
  }
  if (!builder.routine.algorithm) fail(start.node, 'a declaration ends with `runs`');
  for (const { args } of links) checkRules(builder.routine, args);
  return builder.routine;
}

/** Rules are spliced into one function, where every argument is in scope. */
function checkRules(routine: Routine, value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (!('uses' in value && 'code' in value)) return Object.values(value).forEach((item) => checkRules(routine, item));
  const { node, uses, reads } = value as Rule;
  const isArgument = (name: string): boolean => routine.params.some(({ id }) => id === name);
  for (const name of uses) if (!isArgument(name)) fail(node, `${name} is not an argument of ${routine.name}`);
  for (const name of reads) if (isArgument(name)) fail(node, `the argument ${name} hides the file's ${name}`);
}

class Builder {
  readonly routine: Routine;

  constructor(
    private readonly target: Target,
    private readonly names: Record<string, string>,
    doc: string,
  ) {
    const lists = { params: [], checks: [], arrays: [], outputs: [], workSizes: [], answered: [], finite: [] };
    this.routine = { name: names[target], doc, remarks: [], target, ...lists, inPlace: false, algorithm: undefined! };
  }

  remarks(text: string): void {
    this.routine.remarks.push(text);
  }

  flag(id: string, letters: string, doc: string, options?: { otherwise: string }): void {
    this.routine.checks.push({ kind: 'flag', argument: this.add(id, 'in', 'char', doc), letters, ...options });
  }

  text(id: string, doc: string): void {
    this.routine.checks.push({ kind: 'text', argument: this.add(id, 'in', 'text', doc) });
  }

  size(id: string, doc: string): void {
    this.routine.checks.push({ kind: 'size', argument: this.add(id, 'in', 'int', doc) });
  }

  count(id: string, doc: string): void {
    this.routine.checks.push({ kind: 'count', argument: this.add(id, 'in', 'int', doc) });
  }

  integer(id: string, doc: string): void {
    this.routine.checks.push({ kind: 'integer', argument: this.add(id, 'in', 'int', doc) });
  }

  real(id: string, doc: string): void {
    this.value(id, 'real', doc);
  }

  scalar(id: string, doc: string): void {
    this.value(id, 'scalar', doc);
  }

  boolean(id: string, doc: string): void {
    this.value(id, 'boolean', doc);
  }

  output(id: string, type: TypeName, doc: string): void {
    this.routine.outputs.push(this.add(id, 'out', this.typeOf(type), doc));
  }

  updated(id: string, type: TypeName, doc: string): void {
    this.routine.outputs.push(this.add(id, 'inout', this.typeOf(type), doc));
  }

  matrix(
    id: string,
    ld: string,
    intent: Intent,
    shape: Rule | 'later',
    doc: string,
    options?: ArrayOptions,
    type: TypeName = 'scalar',
  ): void {
    const array = this.addArray(id, 'Matrix', intent, type, doc);
    array.step = this.add(ld, 'in', 'int', `The leading dimension of ${id.toUpperCase()}.`);
    if (shape !== 'later') this.shape(id, shape, options);
  }

  realMatrix(id: string, ld: string, intent: Intent, shape: Rule, doc: string, options?: ArrayOptions): void {
    this.matrix(id, ld, intent, shape, doc, options, 'real');
  }

  shape(id: string, extent: Rule, options?: ArrayOptions): void {
    const array = this.routine.arrays.find(({ argument }) => argument.id === id)!;
    if (array.layout === 'Matrix' && [extent, options?.finally].some((rule) => rule && rule.items?.length !== 2)) {
      throw new Error('write a shape as the literal [rows, cols]');
    }
    this.routine.checks.push({ kind: 'extent', array: Object.assign(array, { extent }, options) });
  }

  length(id: string, extent: Rule): void {
    this.shape(id, extent);
  }

  vector(
    id: string,
    intent: Intent,
    length: Rule,
    doc: string,
    options?: ArrayOptions,
    type: TypeName = 'scalar',
  ): void {
    this.addArray(id, 'Vector', intent, type, doc);
    this.shape(id, length, options);
  }

  realVector(id: string, intent: Intent, length: Rule, doc: string, options?: ArrayOptions): void {
    this.vector(id, intent, length, doc, options, 'real');
  }

  strided(id: string, inc: string, intent: Intent, length: Rule, doc: string, options?: ArrayOptions): void {
    const array = this.addArray(id, 'Vector', intent, 'scalar', doc);
    this.integer(inc, `The step between the elements of ${id}.`);
    array.step = this.find(inc);
    this.shape(id, length, options);
  }

  integers(id: string, intent: Intent, length: Rule | 'later', doc: string, options?: ArrayOptions): void {
    Object.assign(this.addArray(id, 'Integers', intent, 'integer', doc), options);
    if (length !== 'later') this.shape(id, length);
  }

  workspace(id: string, type: TypeName = 'scalar', options?: { only?: 'complex'; intent?: Intent }): void {
    if (options?.only && !isComplex(this.target)) return;
    this.add(
      id,
      options?.intent ?? 'out',
      this.typeOf(type),
      'Not referenced: the library has its own workspace.',
      true,
    );
  }

  workSize(id: string, arrayId: string, least: Rule, options?: { answers?: Rule }): void {
    const array = this.find(arrayId);
    if (!this.routine.arrays.some(({ argument }) => argument === array)) {
      array.doc = `Its first element gets a sufficient ${id}. No more of it is referenced.`;
    }
    const argument = this.add(id, 'in', 'int', `The size of ${arrayId}, or -1 to ask what would be sufficient.`);
    const size = { argument, array, least, ...options };
    this.routine.workSizes.push(size);
    this.routine.checks.push({ kind: 'workSize', size });
  }

  answers(id: string, length: Rule): void {
    this.routine.answered.push({ array: this.find(id), length });
  }

  info(failure?: string): void {
    this.routine.info = {
      argument: this.add('info', 'out', 'int', 'If given, gets INFO too.'),
      canFail: Boolean(failure),
    };
    this.routine.result = { type: 'int', doc: `INFO: ${ILLEGAL}.${failure ? ` ${failure}` : ''}` };
  }

  returns(type: TypeName, doc: string): void {
    this.routine.result = { type: this.typeOf(type), doc };
  }

  require(id: string, holds: Rule, expected: string | Rule): void {
    this.routine.checks.push({ kind: 'require', argument: this.find(id), holds, expected });
  }

  finite(id: string, holds?: Rule): void {
    const argument = this.find(id);
    argument.doc += ` NaN or Inf in it gives INFO = -${argument.position}.`;
    this.routine.finite.push({ argument, holds });
  }

  skips(when: Rule): void {
    this.routine.skips = when;
  }

  scratch(elements: Rule): void {
    this.routine.scratch = elements;
  }

  inPlace(): void {
    this.routine.inPlace = true;
  }

  spells(spellings: Record<string, string[]>): void {
    const index = Object.keys(this.names).indexOf(this.target);
    for (const [id, names] of Object.entries(spellings)) this.find(id).name = names[index];
  }

  runs(algorithm: Rule): void {
    this.routine.algorithm = algorithm;
  }

  private value(id: string, type: TypeName, doc: string): void {
    this.routine.checks.push({ kind: 'value', argument: this.add(id, 'in', this.typeOf(type), doc) });
  }

  private add(id: string, intent: Intent, type: ValueType, doc: string, array = false): Argument {
    const argument = { id, name: id, position: this.routine.params.length + 1, intent, type, array, doc };
    this.routine.params.push(argument);
    return argument;
  }

  private addArray(id: string, layout: DataArray['layout'], intent: Intent, type: TypeName, doc: string): DataArray {
    const array = { argument: this.add(id, intent, this.typeOf(type), doc, true), layout, extent: undefined! };
    this.routine.arrays.push(array);
    return array;
  }

  private find(id: string): Argument {
    const argument = this.routine.params.find((candidate) => candidate.id === id);
    if (!argument) throw new Error(`${id} has not been declared`);
    return argument;
  }

  private typeOf(name: TypeName): ValueType {
    const single = isSingle(this.target);
    if (name === 'scalar' && isComplex(this.target)) return single ? 'c64' : 'c128';
    if (name === 'scalar' || name === 'real') return single ? 'f32' : 'f64';
    return ({ double: 'f64', integer: 'int', boolean: 'bool' } as const)[name];
  }
}
