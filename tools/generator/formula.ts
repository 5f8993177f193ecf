/** Spells the code of a rule for a reader: `side === 'L' ? m : n` becomes "m if side = 'L', else n". */
import ts from 'typescript';

const OPERATORS: Record<string, string> = { '===': ' = ', '!==': ' != ', '&&': ' and ', '||': ' or ', '*': ' ' };

class Unspeakable extends Error {}

const parsed = new Map<string, ts.Expression>();

function parse(code: string): ts.Expression {
  if (!parsed.has(code)) {
    const [statement] = ts.createSourceFile('rule.ts', `(${code})`, ts.ScriptTarget.Latest, true).statements;
    parsed.set(code, bare((statement as ts.ExpressionStatement).expression));
  }
  return parsed.get(code)!;
}

/** Undefined if the rule calls a helper, which a reader does not know: the doc string must then say it. */
export function spellRule(code: string, asOperand = false): string | undefined {
  try {
    return (asOperand ? operand : spell)(parse(code));
  } catch (error) {
    if (error instanceof Unspeakable) return undefined;
    throw error;
  }
}

/** A bound as an error message spells it: not at all if it is a plain number or has cases. */
export function spellBound(code: string): string {
  const hasCases = (node: ts.Node): boolean =>
    ts.isConditionalExpression(bare(node as ts.Expression)) ||
    Boolean(bare(node as ts.Expression).forEachChild(hasCases));
  return ts.isNumericLiteral(parse(code)) || hasCases(parse(code)) ? '' : (spellRule(code) ?? '');
}

/** The words of a message, less the values that it quotes, as in "at most m = ${m}". Undefined if it needs them. */
export function spellMessage(code: string): string | undefined {
  const node = parse(code);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  const pieces = [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text);
  const last = pieces.pop();
  const cut = pieces.map((piece) => [' = ', ', '].find((lead) => piece.endsWith(lead)));
  return cut.includes(undefined)
    ? undefined
    : pieces.map((piece, i) => piece.slice(0, -cut[i]!.length)).join('') + last;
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
  if (ts.isStringLiteral(node)) return `'${node.text}'`;
  // An import has a dollar sign in its name.
  if (ts.isLiteralExpression(node) || (ts.isIdentifier(node) && !node.text.includes('$'))) return node.getText();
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
