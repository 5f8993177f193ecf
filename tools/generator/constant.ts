/** Evaluates, for one precision, the expressions that are known at build time. */
import ts from 'typescript';
import { type Target, isComplex, isSingle } from './precision';
import type { Template } from './template';

export type Constant = number | string | boolean;

const ARITHMETIC: Partial<Record<ts.SyntaxKind, (x: number, y: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (x, y) => x + y, // Joins strings too.
  [ts.SyntaxKind.MinusToken]: (x, y) => x - y,
  [ts.SyntaxKind.AsteriskToken]: (x, y) => x * y,
  [ts.SyntaxKind.SlashToken]: (x, y) => x / y,
};

/** The top-level constant that a name stands for, here or in the file that it is imported from. */
export function definition(template: Template, name: string): [Template, ts.Expression] | undefined {
  const imported = template.imports.get(name);
  if (imported) return definition(imported.from, imported.name);
  const initializer = template.constants.get(name);
  return initializer && [template, initializer];
}

export function evaluate(template: Template, target: Target, node: ts.Node): Constant | undefined {
  const valueOf = (child: ts.Node): Constant | undefined => evaluate(template, target, child);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression);
  if (ts.isIdentifier(node)) {
    if (node.text === 'SINGLE') return isSingle(target);
    if (node.text === 'COMPLEX') return isComplex(target);
    // Only names in capitals: a local variable never hides one of those.
    const found = /^[A-Z][A-Z\d_]*$/.test(node.text) ? definition(template, node.text) : undefined;
    return found && evaluate(found[0], target, found[1]);
  }
  if (ts.isConditionalExpression(node)) {
    const condition = valueOf(node.condition);
    return condition === undefined ? undefined : valueOf(condition ? node.whenTrue : node.whenFalse);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = valueOf(node.operand);
    return operand === undefined ? undefined : -operand;
  }
  if (ts.isBinaryExpression(node)) {
    const [x, y] = [valueOf(node.left), valueOf(node.right)];
    if (x === undefined || y === undefined) return undefined;
    return ARITHMETIC[node.operatorToken.kind]?.(x as number, y as number);
  }
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.flatMap((span) => [valueOf(span.expression), span.literal.text]);
    return parts.includes(undefined) ? undefined : node.head.text + parts.join('');
  }
  return undefined;
}
