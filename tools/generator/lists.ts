/**
 * `const [a, b] = [x, y]` and `[a, b] = [b, a]` without the list. An engine compiles them to the protocol of iterators,
 * which is slow until it is optimized, and so long that the function is not inlined.
 */
import ts from 'typescript';

/** Those of a literal list of this length, without holes or spreads. */
function itemsOf(list: ts.Node | undefined, length: number): readonly ts.Expression[] | undefined {
  if (!list || !ts.isArrayLiteralExpression(list) || list.elements.length !== length || length === 0) return undefined;
  return list.elements.some((item) => ts.isSpreadElement(item) || ts.isOmittedExpression(item))
    ? undefined
    : list.elements;
}

function isPlainName(element: ts.ArrayBindingElement): boolean {
  return ts.isBindingElement(element) && element.getChildCount() === 1 && ts.isIdentifier(element.name);
}

function isPlace(target: ts.Expression): boolean {
  return ts.isIdentifier(target) || ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
}

/** The code for such a declaration or statement, and undefined for any other node. */
export function withoutList(node: ts.Node, write: (part: ts.Node) => string): string | undefined {
  if (ts.isVariableDeclaration(node) && ts.isArrayBindingPattern(node.name)) {
    const names = node.name.elements;
    const values = names.every(isPlainName) ? itemsOf(node.initializer, names.length) : undefined;
    return values?.map((value, i) => `${write(names[i])} = ${write(value)}`).join(', ');
  }
  if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return undefined;
  const { left, operatorToken, right } = node.expression;
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken || !ts.isArrayLiteralExpression(left)) return undefined;
  const values = left.elements.every(isPlace) ? itemsOf(right, left.elements.length) : undefined;
  if (!values) return undefined;
  const assignments = left.elements.map((target, i) => `${write(target)} = $item${i};`);
  return `{ const ${values.map((value, i) => `$item${i} = ${write(value)}`).join(', ')}; ${assignments.join(' ')} }`;
}
