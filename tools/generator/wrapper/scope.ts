/**
 * The vocabulary of a generated routine. An argument `a` arrives as the parameter `a$`, and `a` is what rules see;
 * `a$rows`, `a$used` and the like describe an array. Names that start with `$` are the routine's own.
 */
import type { AnyRule, Argument, Description } from '../../../src/core/declaration/description';
import { type ValueType, isSingleType, widthOf } from '../../../src/core/declaration/signature';
import type { Module } from '../module';
import { type RuleCode, ruleCode } from '../rule';
import { fail } from '../template';

export type Code = string | false | undefined;

export function lines(...statements: Code[]): string {
  return statements.filter(Boolean).join('\n');
}

const ARRAY_CHECKS: Partial<Record<ValueType, string>> = {
  char: 'letters',
  bool: 'logicals',
  int: 'integers',
  f32: 'singles',
  f64: 'doubles',
  c64: 'singleComplexes',
  c128: 'doubleComplexes',
};

/** Knows what the code so far has defined, so that no rule is placed where it cannot run. */
export class Scope {
  private readonly defined = new Set<string>();
  /** Arrays whose type and length have been checked. Until their views exist, rules get the caller's own. */
  readonly checked = new Set<string>();

  constructor(
    readonly routine: Description,
    readonly module: Module,
  ) {}

  /** Whether its calls can be so short that checks are worth their code in line. */
  get hasShortCalls(): boolean {
    return this.routine.inPlace || this.routine.shortcut !== undefined;
  }

  /** Returns the name. */
  define(name: string): string {
    this.defined.add(name);
    return name;
  }

  has(name: string): boolean {
    return this.defined.has(name);
  }

  /** `results` are the names that it takes from what the algorithm returned. */
  rule(rule: AnyRule, results: string[] = []): RuleCode {
    const { node, uses, code, items } = ruleCode(this.module, rule);
    const given = uses.flatMap((name) => {
      if (results.includes(name)) return [[name, `$result.${name}`]];
      if (this.defined.has(name)) return [];
      if (this.checked.has(name)) return [[name, `${name}$`]];
      if (this.routine.absent.includes(name)) return [[name, 'undefined']];
      if (name === 'query') return [[name, 'false']];
      return fail(node, `${this.routine.name} has no ${name} where this rule runs`);
    });
    const [names, values] = [0, 1].map((i) => given.map((pair) => pair[i]).join(', '));
    const bound = (text: string): string => (given.length === 0 ? text : `((${names}) => ${text})(${values})`);
    return { node, uses, code: bound(code), items: items?.map(bound) };
  }

  code(rule: AnyRule): string {
    return this.rule(rule).code;
  }

  /** A call of a function in a file of src/runtime. */
  call(file: string, name: string, ...args: Code[]): string {
    return `${this.module.use(`runtime/${file}`, name)}(${args.filter(Boolean).join(', ')})`;
  }

  label(argument: Argument): string {
    return `'${this.routine.name} ${argument.position} ${argument.name}'`;
  }

  /** The statement that checks that an argument is an array of its type with at least this many elements. */
  checkLength(argument: Argument, elements: string, isOutput = argument.intent !== 'in'): string {
    const { id, type } = argument;
    const check = `${id}$ = ${this.call('array-checks', ARRAY_CHECKS[type]!, `${id}$`, this.label(argument), elements, isOutput && 'true')};`;
    if (!this.hasShortCalls || type === 'char' || type === 'bool') return check;
    // Short calls skip the shared check, which is slow once any routine has given it another kind of array.
    const storage = type === 'int' ? 'Int32Array' : isSingleType(type) ? 'Float32Array' : 'Float64Array';
    const numbers = widthOf(type) === 2 ? `2 * (${elements})` : elements;
    // In this order the engine knows the array's class by the last test, which then costs nothing.
    const fits = `${id}$ instanceof ${storage} && ${id}$.length >= ${numbers}`;
    return `if (!(${fits} && Object.getPrototypeOf(${id}$) === ${storage}.prototype)) ${check}`;
  }

  /** The statement that ends a routine with this INFO. */
  finish(info: string): string {
    return this.routine.info ? `return ${this.call('refusal', 'finish', info, 'info$')};` : 'return;';
  }
}
