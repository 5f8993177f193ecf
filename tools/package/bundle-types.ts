/** Gathers the declarations that an entry point exports, and all that they mention, into one file without imports. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

interface Module {
  /** By name; an overloaded function has several. */
  declarations: Map<string, ts.Statement[]>;
  /** Imported and re-exported names. */
  links: Map<string, { specifier: string; name: string }>;
  exported: string[];
  /** Why the type of a declaration cannot be read from its own text. */
  problems: Map<string, string>;
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map((d) => d.name.getText());
  const { name } = statement as ts.DeclarationStatement;
  return name ? [name.text] : [];
}

function linksOf(statement: ts.ImportDeclaration | ts.ExportDeclaration): Module['links'] {
  if (!statement.moduleSpecifier) return new Map();
  const specifier = (statement.moduleSpecifier as ts.StringLiteral).text;
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  if (!list || !('elements' in list)) {
    throw new Error(`${statement.getSourceFile().fileName}: list the names that come from ${specifier}`);
  }
  return new Map(
    list.elements.map(({ name, propertyName = name }) => [name.text, { specifier, name: propertyName.text }]),
  );
}

function readModule(fileName: string): Module {
  const parse = (text: string): readonly ts.Statement[] =>
    ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true).statements;
  const text = readFileSync(fileName, 'utf8');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(text, { fileName, reportDiagnostics: true });
  const module: Module = { declarations: new Map(), links: new Map(), exported: [], problems: new Map() };

  for (const statement of parse(outputText)) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      for (const [name, link] of linksOf(statement)) {
        module.links.set(name, link);
        if (ts.isExportDeclaration(statement)) module.exported.push(name);
      }
      continue;
    }
    for (const name of namesOf(statement)) {
      module.declarations.set(name, [...(module.declarations.get(name) ?? []), statement]);
      if (statement.getText().startsWith('export ')) module.exported.push(name);
    }
  }
  for (const { start = 0, messageText } of diagnostics) {
    for (const name of parse(text)
      .filter(({ pos, end }) => pos <= start && start < end)
      .flatMap(namesOf)) {
      module.problems.set(name, ts.flattenDiagnosticMessageText(messageText, ' '));
    }
  }
  return module;
}

function mentions(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return (node.parent as ts.NamedDeclaration).name === node ? [] : [node.text];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...mentions(child)));
  return names;
}

/** With its own doc comment, and exported only if the entry point does so. */
function print(statement: ts.Statement, exported: boolean): string {
  const doc = ts
    .getJSDocCommentsAndTags(ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement)
    .at(-1);
  const declaration = statement.getText().replace(/^export /, '');
  return `${doc ? `${doc.getText()}\n` : ''}${exported ? 'export ' : ''}${declaration}`;
}

export function bundleTypes(entry: string, replaced: Record<string, string>): string {
  const modules = new Map<string, Module>();
  const load = (file: string): Module => modules.get(file) ?? modules.set(file, readModule(file)).get(file)!;
  const { exported } = load(entry);
  const homes = new Map<string, string>();
  const printed: string[] = [];

  function include(file: string, name: string): void {
    const { declarations, links, problems } = load(file);
    const link = links.get(name);
    if (link) {
      if (!link.specifier.startsWith('.')) throw new Error(`${file}: a published type needs ${link.specifier}`);
      if (link.name !== name) throw new Error(`${file}: the published ${link.name} must keep its name`);
      const linked = `${posix.join(posix.dirname(file), link.specifier)}.ts`;
      return include(replaced[linked] ?? linked, name);
    }
    const statements = declarations.get(name);
    // Without a declaration it is a global or a type parameter.
    if (!statements || homes.get(name) === file) return;
    if (homes.has(name)) throw new Error(`${file}: ${homes.get(name)} also publishes the name ${name}`);
    if (problems.has(name)) throw new Error(`${file}: ${name}: ${problems.get(name)}`);
    homes.set(name, file);
    printed.push(...statements.map((statement) => print(statement, exported.includes(name))));
    for (const mentioned of statements.flatMap(mentions)) include(file, mentioned);
  }

  for (const name of exported) include(entry, name);
  return [...printed, 'export {};\n'].join('\n\n');
}
