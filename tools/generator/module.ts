/** One generated file: code of the templates, rewritten for its precision, and the imports that this code needs. */
import { posix } from 'node:path';
import ts from 'typescript';
import type { Target } from '../../src/core/declaration/targets';
import { asCast } from './dependence';
import type { Bindings } from './evaluate';
import { withoutList } from './lists';
import { expansionOf } from './scalar-helpers';
import type { Program } from './program';
import { type Definition, fail, isReference, isType } from './template';

export function literal(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return `(${Object.is(value, -0) ? '-0' : String(value)})`;
}

function isAmbient(node: ts.Declaration): boolean {
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
}

export class Module {
  /** The names that it takes from each other file, and what it calls them. */
  private readonly imports = new Map<string, Map<string, string>>();
  private aliases = 0;

  /** `path` is relative to the generated folder, without the extension. */
  constructor(
    private readonly program: Program,
    readonly path: string,
    readonly target: Target,
  ) {}

  /** The name under which this file has a value of src, for code that the generator writes itself. */
  use(path: string, name: string, target = this.target): string {
    const { sources } = this.program;
    const template = sources.templates.get(path)!;
    return this.nameOf(sources.follow(template, name, template.source), target, template.source);
  }

  /** Constants become literals, and scalar helpers operators. `bindings` are the parameters of a fragment. */
  rewrite(node: ts.Node, bindings?: Bindings): string {
    const replaced = isType(node) ? node.getText() : this.replacement(node, bindings);
    if (replaced !== undefined) return replaced;
    const { text } = node.getSourceFile();
    let code = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      code += text.slice(position, child.getStart()) + this.rewrite(child, bindings);
      position = child.end;
    });
    return code + text.slice(position, node.end);
  }

  /** A bundler may drop whatever is not used: no initializer counts as a side effect. */
  define(definition: Definition): string {
    const { name, node } = definition;
    if (isAmbient(node)) fail(node, `${name} has no value at run time`);
    if (!ts.isVariableDeclaration(node)) {
      return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export ? '' : 'export ') + this.rewrite(node);
    }
    const head = `export ${node.parent.flags & ts.NodeFlags.Const ? 'const' : 'let'} ${name}`;
    const constant = this.program.evaluator(this.target).constant(definition);
    if (constant !== undefined) return `${head} = ${literal(constant)};`;
    if (!node.initializer) return `${head};`;
    const code = this.rewrite(node.initializer);
    const isInert = ts.isArrowFunction(node.initializer) || node.initializer.getChildCount() === 0;
    // Not an arrow function: esbuild would inline that, and drop the mark.
    return `${head} = ${isInert ? code : `/* @__PURE__ */ (function () { return (${code}); })()`};`;
  }

  /** The whole file, once all its code has been rewritten. */
  withImports(code: string): string {
    const imports = [...this.imports].map(([path, names]) => {
      const list = [...names].map(([name, alias]) => `${name} as ${alias}`).join(', ');
      return `import { ${list} } from './${posix.relative(posix.dirname(this.path), path)}';`;
    });
    return [...imports, code].join('\n');
  }

  private nameOf(definition: Definition, target: Target, user: ts.Node): string {
    const { name, node, template } = definition;
    if (template.path === 'core/routine') fail(user, 'declarations do not exist at run time');
    if (template.path === 'core/precision' && isAmbient(node)) fail(user, `${name} has no value at run time`);
    const path = this.program.demand(definition, this.program.builds.of(definition, target, user));
    if (path === this.path) return name;
    // A CommonJS chunk would keep its first value.
    if (ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.Const)) {
      fail(user, `only its own file may use the variable ${name}`);
    }
    const names = this.imports.get(path) ?? new Map<string, string>();
    // No name of a template has a dollar sign, so no local can hide this one.
    if (!names.has(name)) this.imports.set(path, names.set(name, `${name}$${++this.aliases}`));
    return names.get(name)!;
  }

  private replacement(node: ts.Node, bindings?: Bindings): string | undefined {
    if (ts.isIdentifier(node) && node.text.includes('$'))
      fail(node, 'names with a dollar sign belong to the generator');
    if (isReference(node)) {
      const code = this.reference(node, this.target, bindings);
      return code && ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ${code}` : code;
    }
    const cast = asCast(this.program.sources, node);
    if (cast) return this.reference(cast.operand, cast.targetFrom(this.target));
    if (ts.isCallExpression(node)) return this.expand(node, bindings);
    return withoutList(node, (part) => this.rewrite(part, bindings));
  }

  private reference(node: ts.Identifier, target: Target, bindings?: Bindings): string | undefined {
    const { sources } = this.program;
    const definition = sources.resolve(node);
    if (!definition) {
      const binding = bindings?.size ? sources.bindingOf(node) : undefined;
      if (!binding || !bindings!.has(binding)) return undefined;
      const value = bindings!.get(binding);
      if (Object(value) === value) fail(node, `a rule can use ${node.text} only if it is a number, string or boolean`);
      return literal(value);
    }
    const build = this.program.builds.of(definition, target, node);
    const constant = this.program.evaluator(build === 'any' ? target : build).constant(definition);
    return constant === undefined || typeof constant === 'string'
      ? this.nameOf(definition, target, node)
      : literal(constant);
  }

  private expand(
    { expression: callee, arguments: operands }: ts.CallExpression,
    bindings?: Bindings,
  ): string | undefined {
    const helper = ts.isIdentifier(callee) ? this.program.sources.resolve(callee) : undefined;
    const expansion = helper?.template.path === 'core/scalar' ? expansionOf(helper.name, this.target) : undefined;
    if (!expansion || this.target === 'any' || operands.some(ts.isSpreadElement)) return undefined;
    if (!operands.slice(expansion.looseFrom ?? operands.length).every((operand) => this.isInert(operand)))
      return undefined;
    return `(${expansion.write(...operands.map((operand) => `(${this.rewrite(operand, bindings)})`))})`;
  }

  /** Whether an expression only reads variables and computes, so that it may be left out or repeated. */
  private isInert(node: ts.Node): boolean {
    if (ts.isCallExpression(node)) {
      const callee = ts.isIdentifier(node.expression) ? this.program.sources.resolve(node.expression) : undefined;
      const isPart = callee?.template.path === 'core/scalar' && ['re', 'im'].includes(callee.name);
      return isPart && node.arguments.every((operand) => this.isInert(operand));
    }
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
      return !assigns && this.isInert(node.left) && this.isInert(node.right);
    }
    if (ts.isPrefixUnaryExpression(node))
      return node.operator === ts.SyntaxKind.MinusToken && this.isInert(node.operand);
    if (ts.isElementAccessExpression(node))
      return this.isInert(node.expression) && this.isInert(node.argumentExpression);
    if (ts.isParenthesizedExpression(node) || ts.isPropertyAccessExpression(node)) return this.isInert(node.expression);
    return ts.isIdentifier(node) || ts.isNumericLiteral(node) || node.kind === ts.SyntaxKind.ThisKeyword;
  }
}
