/** The rules of declarations, as code of one generated file. */
import ts from 'typescript';
import type { AnyRule } from '../../src/core/declaration/description';
import { closureOf } from './evaluate';
import type { Module } from './module';
import { fail } from './template';

/** An arrow function of a declaration, as an expression over the routine's arguments. */
export interface RuleCode {
  node: ts.Node;
  /** The arguments that it destructures. */
  uses: string[];
  code: string;
  /** The elements, if it returns an array literal. */
  items?: string[];
}

export function usesOf(rule: AnyRule): string[] {
  const { node } = closureOf(rule)!;
  const pattern = node.parameters[0]?.name;
  if (pattern && !ts.isObjectBindingPattern(pattern)) fail(node, 'a rule must destructure its arguments');
  return (pattern?.elements ?? []).map((element) => {
    if (element.getChildCount() > 1 || !ts.isIdentifier(element.name)) fail(element, 'a rule takes plain names');
    return element.name.text;
  });
}

export function ruleCode(module: Module, rule: AnyRule): RuleCode {
  const { node, bindings } = closureOf(rule)!;
  const body = node.body!;
  const code = module.rewrite(body, bindings);
  const items = ts.isArrayLiteralExpression(body) ? body.elements.map((e) => module.rewrite(e, bindings)) : undefined;
  if (ts.isArrayLiteralExpression(body) && body.elements.some(ts.isSpreadElement))
    fail(body, 'list the items of a rule');
  return {
    node,
    uses: usesOf(rule),
    code: ts.isBlock(body) ? `(() => ${code})()` : `(${code})`,
    items: items?.map((item) => `(${item})`),
  };
}
