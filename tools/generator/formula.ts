/** Spells the code of a rule for a reader: `side === 'L' ? m : n` becomes "m if side = 'L', else n". */
import ts from 'typescript';

const OPERATORS: Record<string, string> = { '===': ' = ', '!==': ' != ', '&&': ' and ', '||': ' or ', '*': ' ' };

class Unspeakable extends Error {}

/** Undefined if the rule calls a helper, which a reader does not know: the doc string must then say it. */
export function spellRule(code: string, asOperand = false): string | undefined {
  const [statement] = ts.createSourceFile('rule.ts', `(${code})`, ts.ScriptTarget.Latest, true).statements;
  try {
    return (asOperand ? operand : spell)((statement as ts.ExpressionStatement).expression);
  } catch (error) {
    if (error instanceof Unspeakable) return undefined;
    throw error;
  }
}

/** Without parentheses, and without the branches of other precisions. */
function bare(node: ts.Expression): ts.Expression {
  if (ts.isParenthesizedExpression(node)) return bare(node.expression);
  if (!ts.isConditionalExpression(node)) return node;
  const { kind } = bare(node.condition);
  if (kind === ts.SyntaxKind.TrueKeyword) return bare(node.whenTrue);
  return kind === ts.SyntaxKind.FalseKeyword ? bare(node.whenFalse) : node;
}

function operand(node: ts.Expression): string {
  return ts.isBinaryExpression(bare(node)) ? `(${spell(node)})` : casesEnclosed(node);
}

function casesEnclosed(node: ts.Expression): string {
  return ts.isConditionalExpression(bare(node)) ? `(${spell(node)})` : spell(node);
}

function spell(expression: ts.Expression): string {
  const node = bare(expression);
  if (ts.isIdentifier(node) || ts.isLiteralExpression(node)) return node.getText();
  if (ts.isConditionalExpression(node)) {
    return `${casesEnclosed(node.whenTrue)} if ${spell(node.condition)}, else ${spell(node.whenFalse)}`;
  }
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    const sides = [node.left, node.right].map((side) => (ts.isParenthesizedExpression(side) ? operand : spell)(side));
    return sides.join(OPERATORS[operator] ?? ` ${operator} `);
  }
  if (ts.isCallExpression(node) && node.expression.getText().startsWith('Math.')) {
    return `${node.expression.getText().replace('Math.', '')}(${node.arguments.map(casesEnclosed).join(', ')})`;
  }
  throw new Unspeakable();
}
