/** The source files, and how much of the precision each depends on. */
import { readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { FURTHER_ENTRY_POINTS } from '../entry-points';
import { PRECISIONS, type Target, realOf } from './precision';

export interface Template {
  /** Relative to src, without the extension. */
  path: string;
  source: ts.SourceFile;
  /** Imported values by their local name. */
  imports: Map<string, { from: Template; name: string }>;
  /** The initializers of the top-level constants. */
  constants: Map<string, ts.Expression>;
  dependence: Dependence;
}

/** A file is emitted once, for s and d (which c and z then share), or four times. */
export enum Dependence {
  None,
  RealPrecision,
  ScalarType,
}

export function fail(node: ts.Node, problem: string): never {
  const source = node.getSourceFile();
  throw new Error(`${source.fileName}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${problem}`);
}

export function targetsOf({ dependence }: Template): Target[] {
  return dependence === Dependence.None ? ['any'] : dependence === Dependence.RealPrecision ? ['s', 'd'] : PRECISIONS;
}

/** The build of a template that code for `target` imports. */
export function buildFor({ dependence }: Template, target: Target): Target {
  return dependence === Dependence.None ? 'any' : dependence === Dependence.RealPrecision ? realOf(target) : target;
}

export function resolveImport(templates: Map<string, Template>, from: Template, specifier: ts.Expression): Template {
  const path = posix.join(posix.dirname(from.path), (specifier as ts.StringLiteral).text);
  return templates.get(path) ?? fail(specifier, `cannot find ${path}`);
}

/** Whether an identifier reads a variable, as opposed to naming a property, a declaration or a type. */
export function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  return ts.isShorthandPropertyAssignment(parent) || (parent.name !== node && parent.propertyName !== node);
}

export function forEachReference(root: ts.Node, visit: (reference: ts.Identifier) => void): void {
  if (ts.isTypeNode(root)) return;
  if (ts.isIdentifier(root) && isReference(root)) visit(root);
  root.forEachChild((child) => forEachReference(child, visit));
}

/** Whether a node is `real(f)`, with the `real` of core/precision. */
export function isRealCall(template: Template, node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return false;
  return node.expression.text === 'real' && template.imports.has('real');
}

const WITHOUT_TEMPLATES = ['kernels/assembly', ...FURTHER_ENTRY_POINTS];

export function loadTemplates(folder: string): Map<string, Template> {
  const templates = new Map<string, Template>();
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const path = file.replaceAll('\\', '/').replace(/\.ts$/, '');
    if (!file.endsWith('.ts') || WITHOUT_TEMPLATES.some((other) => path.startsWith(`${other}/`))) continue;
    const text = readFileSync(join(folder, file), 'utf8');
    const source = ts.createSourceFile(`src/${path}.ts`, text, ts.ScriptTarget.Latest, true);
    templates.set(path, { path, source, imports: new Map(), constants: new Map(), dependence: Dependence.None });
  }
  for (const template of templates.values()) readTopLevel(templates, template);
  findDependences(templates);
  return templates;
}

function readTopLevel(templates: Map<string, Template>, template: Template): void {
  for (const statement of template.source.statements) {
    if (ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly) {
      const from = resolveImport(templates, template, statement.moduleSpecifier);
      const bindings = statement.importClause?.namedBindings;
      if (!bindings || !ts.isNamedImports(bindings)) fail(statement, 'templates use named imports');
      for (const { isTypeOnly, name, propertyName = name } of bindings.elements) {
        if (!isTypeOnly) template.imports.set(name.text, { from, name: propertyName.text });
      }
    } else if (ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Const) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (ts.isIdentifier(name) && initializer) template.constants.set(name.text, initializer);
      }
    }
  }
}

const ROOTS: Record<string, Dependence> = {
  'core/precision': Dependence.RealPrecision,
  'core/scalar': Dependence.ScalarType,
  'kernels/binaries': Dependence.ScalarType,
};

function findDependences(templates: Map<string, Template>): void {
  const edges: { template: Template; from: Template; most: Dependence }[] = [];
  for (const template of templates.values()) {
    template.dependence = ROOTS[template.path] ?? Dependence.None;
    forEachReference(template.source, (reference) => {
      const imported = template.imports.get(reference.text);
      if (!imported) return;
      const most = isRealCall(template, reference.parent) ? Dependence.RealPrecision : Dependence.ScalarType;
      edges.push({ template, from: imported.from, most });
      if (imported.name === 'routine') template.dependence = Math.max(template.dependence, declared(reference));
    });
  }
  for (let changed = true; changed;) {
    changed = false;
    for (const { template, from, most } of edges) {
      const inherited = Math.min(from.dependence, most);
      if (inherited <= template.dependence) continue;
      template.dependence = inherited;
      changed = true;
    }
  }
}

/** What the precisions in `routine({ s: ..., d: ... })` demand. */
function declared(routine: ts.Identifier): Dependence {
  const names = (routine.parent as ts.CallExpression).arguments[0] as ts.ObjectLiteralExpression;
  const keys = names.properties.map((property) => property.name!.getText());
  if (keys.includes('c') || keys.includes('z')) return Dependence.ScalarType;
  return keys.includes('any') ? Dependence.None : Dependence.RealPrecision;
}
