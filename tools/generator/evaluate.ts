/** Runs, for one precision, what is known at build time: constants, and the chains of declarations. */
import ts from 'typescript';
import { type Target, isComplex, isSingle } from '../../src/core/declaration/targets';
import { Declaration, fragment, routine } from '../../src/core/routine';
import { asCast } from './dependence';
import { type Definition, type Sources, fail } from './template';

/** The values of the parameters of the functions that are running. */
export type Bindings = Map<ts.Node, unknown>;

/** A function of a template, as a value. */
export interface Closure {
  node: ts.ArrowFunction | ts.FunctionDeclaration;
  bindings: Bindings;
}

const closures = new WeakMap<object, Closure>();

export function closureOf(value: unknown): Closure | undefined {
  return typeof value === 'function' ? closures.get(value) : undefined;
}

class NotConstant {
  constructor(readonly node: ts.Node) {}
}

const { abs, ceil, floor, fround, max, min, sqrt, trunc, LN2, LN10, PI, SQRT1_2, SQRT2 } = Math;
/** Only what is the same on every engine. */
const GLOBALS: Record<string, unknown> = {
  Math: { abs, ceil, floor, fround, max, min, sqrt, trunc, LN2, LN10, PI, SQRT1_2, SQRT2 },
  Infinity,
  NaN,
  undefined,
};

const OPERATORS: Record<string, (x: number, y: number) => unknown> = {
  '+': (x, y) => x + y, // Joins strings too.
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
  '<<': (x, y) => x << y,
  '>>': (x, y) => x >> y,
  '===': (x, y) => x === y,
  '!==': (x, y) => x !== y,
};

export class Evaluator {
  private readonly known = new Map<Definition, unknown>();

  constructor(
    private readonly sources: Sources,
    private readonly target: Target,
    private readonly evaluatorFor: (target: Target) => Evaluator,
  ) {}

  /** The number, boolean or string that a definition is, if that can be known now. */
  constant(definition: Definition): number | boolean | string | undefined {
    const value = this.attempt(definition);
    return ['number', 'boolean', 'string'].includes(typeof value) ? (value as number) : undefined;
  }

  declaration(chain: ts.Expression): Declaration<unknown, unknown, unknown> {
    try {
      const value = this.evaluate(chain, new Map());
      if (value instanceof Declaration && Object.keys(value.names).length > 0) return value;
      return fail(chain, 'a statement at the top must be `routine(...)`: others would not survive bundling');
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      return fail(error.node, 'a declaration takes only constants, fragments and arrow functions');
    }
  }

  private attempt(definition: Definition): unknown {
    if (!this.known.has(definition)) {
      this.known.set(definition, new NotConstant(definition.node));
      try {
        this.known.set(definition, this.define(definition));
      } catch (error) {
        if (!(error instanceof NotConstant)) throw error;
        this.known.set(definition, error);
      }
    }
    return this.known.get(definition);
  }

  private define({ template: { path }, name, node }: Definition): unknown {
    if (path === 'core/routine') return name === 'routine' ? routine : fragment;
    if (path === 'core/precision' && name === 'SINGLE') return isSingle(this.target);
    if (path === 'core/scalar' && name === 'COMPLEX') return isComplex(this.target);
    if (ts.isFunctionDeclaration(node)) return close(node, new Map());
    if (!ts.isVariableDeclaration(node) || !(node.parent.flags & ts.NodeFlags.Const) || !node.initializer) {
      throw new NotConstant(node);
    }
    return this.evaluate(node.initializer, new Map());
  }

  private evaluate(node: ts.Node, bindings: Bindings): unknown {
    const valueOf = (child: ts.Node): unknown => this.evaluate(child, bindings);
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isStringLiteralLike(node)) return node.text;
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression);
    if (ts.isIdentifier(node)) return this.lookUp(node, bindings);
    if (ts.isArrowFunction(node)) return close(node, bindings);
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(valueOf);
    if (ts.isConditionalExpression(node)) return valueOf(valueOf(node.condition) ? node.whenTrue : node.whenFalse);
    if (ts.isCallExpression(node)) return this.call(node, bindings);
    if (ts.isTemplateExpression(node)) {
      return (
        node.head.text + node.templateSpans.map((span) => `${valueOf(span.expression)}${span.literal.text}`).join('')
      );
    }
    if (ts.isObjectLiteralExpression(node)) {
      const entries = node.properties.flatMap((property) => {
        if (ts.isSpreadAssignment(property)) return Object.entries(valueOf(property.expression) as object);
        const value = ts.isShorthandPropertyAssignment(property) ? property.name : property;
        if (!ts.isIdentifier(property.name)) throw new NotConstant(property);
        return [[property.name.text, valueOf(ts.isPropertyAssignment(value) ? value.initializer : value)]];
      });
      return Object.fromEntries(entries);
    }
    if (ts.isPropertyAccessExpression(node)) return member(valueOf(node.expression), node);
    if (ts.isPrefixUnaryExpression(node)) {
      if (node.operator === ts.SyntaxKind.MinusToken) return -(valueOf(node.operand) as number);
      if (node.operator === ts.SyntaxKind.ExclamationToken) return !valueOf(node.operand);
    }
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (operator === '&&') return valueOf(node.left) && valueOf(node.right);
      if (operator === '||') return valueOf(node.left) || valueOf(node.right);
      if (operator in OPERATORS)
        return OPERATORS[operator](valueOf(node.left) as number, valueOf(node.right) as number);
    }
    throw new NotConstant(node);
  }

  private lookUp(reference: ts.Identifier, bindings: Bindings): unknown {
    const definition = this.sources.resolve(reference);
    if (definition) {
      const value = this.attempt(definition);
      if (value instanceof NotConstant) throw value;
      return value;
    }
    const binding = this.sources.bindingOf(reference);
    if (binding && bindings.has(binding)) return bindings.get(binding);
    if (!binding && Object.hasOwn(GLOBALS, reference.text)) return GLOBALS[reference.text];
    throw new NotConstant(reference);
  }

  private call(node: ts.CallExpression, bindings: Bindings): unknown {
    const cast = asCast(this.sources, node);
    if (cast) {
      const value = this.evaluatorFor(cast.targetFrom(this.target)).constant(this.sources.resolve(cast.operand)!);
      if (value === undefined) throw new NotConstant(node);
      return value;
    }
    const callee = node.expression;
    const receiver = ts.isPropertyAccessExpression(callee) ? this.evaluate(callee.expression, bindings) : undefined;
    const method = ts.isPropertyAccessExpression(callee) ? member(receiver, callee) : this.evaluate(callee, bindings);
    const args = node.arguments.map((argument) => this.evaluate(argument, bindings));
    const closure = closureOf(method);
    if (closure) return this.run(closure, args);
    // A method of an array or an object might change it, or take a function.
    const isSafe = receiver instanceof Declaration || typeof receiver !== 'object' || receiver === GLOBALS.Math;
    if (typeof method !== 'function' || !isSafe) throw new NotConstant(node);
    return Reflect.apply(method, receiver, args);
  }

  /** A function that does nothing but return a value. */
  private run({ node, bindings: outer }: Closure, args: unknown[]): unknown {
    const bindings = new Map(outer);
    node.parameters.forEach((parameter, i) => {
      if (!ts.isIdentifier(parameter.name) || parameter.dotDotDotToken) throw new NotConstant(parameter);
      const { initializer } = parameter;
      bindings.set(parameter, args[i] === undefined && initializer ? this.evaluate(initializer, bindings) : args[i]);
    });
    const { body = node } = node;
    const only = ts.isBlock(body) && body.statements.length === 1 ? body.statements[0] : body;
    return this.evaluate(ts.isReturnStatement(only) ? (only.expression ?? only) : only, bindings);
  }
}

function member(owner: unknown, node: ts.PropertyAccessExpression): unknown {
  if (owner === undefined || !(node.name.text in Object(owner))) throw new NotConstant(node.name);
  return Object(owner)[node.name.text];
}

function close(node: Closure['node'], bindings: Bindings): () => never {
  const value = (): never => {
    throw new NotConstant(node);
  };
  closures.set(value, { node, bindings });
  return value;
}
