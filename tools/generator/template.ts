/** The source files, and what each name in them stands for. */
import { posix } from 'node:path';
import ts from 'typescript';

export interface Template {
  /** Relative to src, without the extension. */
  path: string;
  source: ts.SourceFile;
  /** Its top-level values, in their order. */
  definitions: Map<string, Definition>;
  /** The values that it imports or exports again, by their names here. */
  links: Map<string, { specifier: ts.Expression; name: string }>;
  /** Its `routine(...)` statements. */
  declarations: ts.Expression[];
}

export interface Definition {
  template: Template;
  name: string;
  node: ts.VariableDeclaration | ts.FunctionDeclaration | ts.ClassDeclaration;
}

export function fail(node: ts.Node, problem: string): never {
  const source = node.getSourceFile();
  throw new Error(`${source.fileName}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${problem}`);
}

/** Whether a node leaves nothing at run time. TypeScript counts the base of a class among the types. */
export function isType(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return true;
  return ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
}

/** Whether a node reads a variable, as opposed to naming a property or a declaration. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
  return isShorthand || (parent.name !== node && parent.propertyName !== node);
}

export function forEachReference(root: ts.Node, visit: (reference: ts.Identifier) => void): void {
  if (isReference(root)) visit(root);
  else if (!isType(root)) root.forEachChild((child) => forEachReference(child, visit));
}

export class Sources {
  readonly templates = new Map<string, Template>();
  private readonly checker: ts.TypeChecker;
  private readonly homes = new Map<ts.Node, Template>();
  private readonly resolved = new Map<ts.Node, Definition | undefined>();

  /** `texts` are by path. */
  constructor(texts: Map<string, string>) {
    const files = new Map<string, ts.SourceFile>();
    for (const [path, text] of texts) {
      const source = ts.createSourceFile(`src/${path}.ts`, text, ts.ScriptTarget.Latest, true);
      const template = readTopLevel(path, source);
      files.set(source.fileName, source);
      this.templates.set(path, template);
      this.homes.set(source, template);
    }
    // Only for its scopes: nothing is type-checked.
    const options = { noLib: true, noResolve: true, types: [], moduleDetection: ts.ModuleDetectionKind.Force };
    const host = { ...ts.createCompilerHost(options), getSourceFile: (name: string) => files.get(name) };
    const program = ts.createProgram([...files.keys()], options, host);
    const [error] = program.getSyntacticDiagnostics();
    if (error) {
      const line = error.file.getLineAndCharacterOfPosition(error.start).line + 1;
      throw new Error(`${error.file.fileName}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`);
    }
    this.checker = program.getTypeChecker();
  }

  homeOf(node: ts.Node): Template {
    return this.homes.get(node.getSourceFile())!;
  }

  /** The parameter, variable or import in the same file that a reference means; undefined for a global. */
  bindingOf(reference: ts.Identifier): ts.Node | undefined {
    const symbol = ts.isShorthandPropertyAssignment(reference.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(reference.parent)
      : this.checker.getSymbolAtLocation(reference);
    return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  /** The top-level value, here or in another file, that a reference means; undefined for a local or a global. */
  resolve(reference: ts.Identifier): Definition | undefined {
    if (this.resolved.has(reference)) return this.resolved.get(reference);
    const home = this.homeOf(reference);
    const { text } = reference;
    const binding = home.definitions.has(text) || home.links.has(text) ? this.bindingOf(reference) : undefined;
    const isTopLevel = binding && (ts.isImportSpecifier(binding) || binding === home.definitions.get(text)?.node);
    const definition = isTopLevel ? this.follow(home, text, reference) : undefined;
    this.resolved.set(reference, definition);
    return definition;
  }

  /** The definition of a name of a file, which `user` needs. */
  follow(template: Template, name: string, user: ts.Node): Definition {
    const link = template.links.get(name);
    if (link) return this.follow(this.importedBy(template, link.specifier), link.name, user);
    return template.definitions.get(name) ?? fail(user, `src/${template.path}.ts has no value ${name}`);
  }

  importedBy(template: Template, specifier: ts.Expression): Template {
    const path = posix.join(posix.dirname(template.path), (specifier as ts.StringLiteral).text);
    return this.templates.get(path) ?? fail(specifier, `cannot find src/${path}.ts`);
  }
}

function readTopLevel(path: string, source: ts.SourceFile): Template {
  const template: Template = { path, source, definitions: new Map(), links: new Map(), declarations: [] };
  const define = (node: Definition['node']): void => {
    if (!node.name || !ts.isIdentifier(node.name)) fail(node, 'a top-level value needs a plain name');
    if (template.definitions.has(node.name.text)) fail(node, `${node.name.text} is defined twice`);
    template.definitions.set(node.name.text, { template, name: node.name.text, node });
  };
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) readLinks(template, statement);
    else if (ts.isVariableStatement(statement)) statement.declarationList.declarations.forEach(define);
    else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) define(statement);
    else if (ts.isExpressionStatement(statement)) template.declarations.push(statement.expression);
    else if (!isType(statement))
      fail(statement, 'only functions, classes, variables and routines may stand at the top');
  }
  return template;
}

function readLinks({ links }: Template, statement: ts.ImportDeclaration | ts.ExportDeclaration): void {
  if (ts.isImportDeclaration(statement) ? statement.importClause?.isTypeOnly : statement.isTypeOnly) return;
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  const specifier = statement.moduleSpecifier;
  if (!specifier || !list || !('elements' in list)) fail(statement, 'list the names, and the file that they come from');
  for (const { isTypeOnly, name, propertyName = name } of list.elements) {
    if (!isTypeOnly) links.set(name.text, { specifier, name: propertyName.text });
  }
}
