/** Reads a `routine(...).step(...)...` chain, fragments included, into plain values for one precision. */
import ts from 'typescript';
import { definition, evaluate } from './constant';
import type { Target } from './precision';
import { specialize } from './specialize';
import { type Template, fail, forEachReference } from './template';

/** An arrow function of a declaration, as an expression over the routine's arguments. */
export interface Rule {
  node: ts.Node;
  /** The arguments that it destructures. */
  uses: string[];
  /** Other names that it reads. */
  reads: string[];
  code: string;
  /** The elements, if it returns an array literal. */
  items?: string[];
}

export interface Link {
  node: ts.Node;
  method: string;
  args: unknown[];
}

const GLOBALS = new Set(['Math', 'Number', 'Infinity']);
/** On an argument these become operators in every precision, so a shared rule needs no import for them. */
const INLINED = new Set(['isZero', 'isOne']);

/** 'routine' or 'fragment' if the expression is a chain that starts with that. */
export function chainKind(node: ts.Node | undefined): string | undefined {
  if (!node || !ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  if (ts.isPropertyAccessExpression(callee)) return chainKind(callee.expression);
  return ts.isIdentifier(callee) && ['routine', 'fragment'].includes(callee.text) ? callee.text : undefined;
}

/** `home` is the file that the routine's code will be written into. */
export function readChain(template: Template, target: Target, call: ts.CallExpression, home = template): Link[] {
  const callee = call.expression;
  const [earlier, method] = ts.isPropertyAccessExpression(callee)
    ? [readChain(template, target, callee.expression as ts.CallExpression, home), callee.name]
    : [[], callee as ts.Identifier];
  if (method.text === 'fragment') return [];
  if (method.text !== 'with') {
    const args = call.arguments.map((argument) => readValue(template, target, argument, home));
    return [...earlier, { node: method, method: method.text, args }];
  }
  const found = definition(template, call.arguments[0].getText());
  if (!found || chainKind(found[1]) !== 'fragment') fail(method, '`with` takes the name of a fragment');
  return [...earlier, ...readChain(found[0], target, found[1] as ts.CallExpression, home)];
}

function readValue(template: Template, target: Target, node: ts.Node, home: Template): unknown {
  const read = (child: ts.Node): unknown => readValue(template, target, child, home);
  if (ts.isArrowFunction(node)) return readRule(template, target, node, home);
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(read);
  if (ts.isObjectLiteralExpression(node)) {
    return Object.fromEntries(
      node.properties.map((p) => [p.name?.getText(), read(ts.isPropertyAssignment(p) ? p.initializer : p)]),
    );
  }
  return evaluate(template, target, node) ?? fail(node, 'a declaration takes only constants and arrow functions');
}

function readRule(template: Template, target: Target, node: ts.ArrowFunction, home: Template): Rule {
  const pattern = node.parameters[0]?.name;
  if (pattern && !ts.isObjectBindingPattern(pattern)) fail(node, 'a rule must destructure its arguments');
  const uses = (pattern?.elements ?? []).map((element) => element.getText());
  const reads: string[] = [];
  forEachReference(node.body, (reference) => {
    const name = reference.text;
    if (uses.includes(name) || GLOBALS.has(name) || typeof evaluate(template, target, reference) !== 'undefined')
      return;
    if (INLINED.has(name)) return;
    if (template !== home) fail(reference, `a rule that is shared between files cannot use ${name}`);
    if (isTopLevel(template, name)) reads.push(name);
  });
  const { body } = node;
  const code = specialize(template, target, body);
  const items = ts.isArrayLiteralExpression(body)
    ? body.elements.map((e) => specialize(template, target, e))
    : undefined;
  return { node, uses, reads, items, code: ts.isBlock(body) ? `(() => ${code})()` : `(${code})` };
}

function isTopLevel({ imports, constants, source }: Template, name: string): boolean {
  const declares = (statement: ts.Statement): boolean =>
    ts.isFunctionDeclaration(statement) && statement.name?.text === name;
  return imports.has(name) || constants.has(name) || source.statements.some(declares);
}
