/** Rewrites a template's code for one precision: constants become literals, and scalar helpers become operators. */
import ts from 'typescript';
import { evaluate } from './constant';
import { type Target, isComplex } from './precision';
import { type Template, isRealCall, isReference } from './template';

type Expansion = (...operands: string[]) => string;

const same: Expansion = (x) => x;
const product: Expansion = (x, y) => `${x} * ${y}`;
const quotient: Expansion = (x, y) => `${x} / ${y}`;
const magnitude: Expansion = (x) => `Math.abs(${x})`;

/** The helpers of core/scalar that cost nothing, even before the engine optimizes their caller. */
const IN_REAL: Record<string, Expansion> = {
  scalar: same,
  re: same,
  conj: same,
  im: () => '0',
  neg: (x) => `-${x}`,
  add: (x, y) => `${x} + ${y}`,
  sub: (x, y) => `${x} - ${y}`,
  mul: product,
  mulReal: product,
  div: quotient,
  divReal: quotient,
  abs: magnitude,
  abs1: magnitude,
  isZero: (x) => `${x} === 0`,
  isOne: (x) => `${x} === 1`,
};

/** Only a plain name may be evaluated twice. */
function comparison(name: string, value: number): Expansion {
  return (x) => (/^\(\w+\)$/.test(x) ? `${x}.re === ${value} && ${x}.im === 0` : name + x);
}

const IN_COMPLEX: Record<string, Expansion> = {
  scalar: (re, im = '0') => `{ re: ${re}, im: ${im} }`,
  re: (x) => `${x}.re`,
  im: (x) => `${x}.im`,
  isZero: comparison('isZero', 0),
  isOne: comparison('isOne', 1),
};

/** The name under which a file imports the real build of a function. */
export function realName(name: string): string {
  return `${name}$real`;
}

export function specialize(template: Template, target: Target, node: ts.Node): string {
  const replaced = ts.isTypeNode(node) ? node.getText() : replacement(template, target, node);
  if (replaced !== undefined) return replaced;
  const { text } = template.source;
  let code = '';
  let position = node.getStart();
  node.forEachChild((child) => {
    code += text.slice(position, child.getStart()) + specialize(template, target, child);
    position = child.end;
  });
  return code + text.slice(position, node.end);
}

function replacement(template: Template, target: Target, node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) && isReference(node)) {
    const value = evaluate(template, target, node);
    if (value === undefined || typeof value === 'string') return undefined;
    return ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ${value}` : `(${value})`;
  }
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const imported = template.imports.get(node.expression.text) ?? { from: template, name: node.expression.text };
  if (imported.from.path !== 'core/scalar') {
    return isRealCall(template, node) ? realName(node.arguments[0].getText()) : undefined;
  }
  const expand = (isComplex(target) ? IN_COMPLEX : IN_REAL)[imported.name];
  return expand && `(${expand(...node.arguments.map((operand) => `(${specialize(template, target, operand)})`))})`;
}
