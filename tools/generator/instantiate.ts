/** Writes one precision's source of one template: the algorithm specialized, each declaration as a function. */
import { posix } from 'node:path';
import ts from 'typescript';
import { chainKind, readChain } from './chain';
import { type Target, realOf } from './precision';
import { type Routine, describeRoutine } from './routine';
import { realName, specialize } from './specialize';
import { type Template, buildFor, fail, forEachReference, isRealCall, resolveImport } from './template';
import { writeWrapper } from './wrapper';
import { RUNTIME_IMPORTS } from './wrapper-names';

export interface Instance {
  code: string;
  routines: Routine[];
}

export function instantiate(templates: Map<string, Template>, template: Template, target: Target): Instance {
  const pathTo = (other: Template, precision = target): string =>
    `'./${posix.relative(posix.dirname(`${target}/${template.path}`), `${buildFor(other, precision)}/${other.path}`)}'`;
  const routines: Routine[] = [];

  const body = template.source.statements.map((statement) => {
    if ((ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) && statement.moduleSpecifier) {
      const specifier = statement.moduleSpecifier;
      return statement.getText().replace(specifier.getText(), pathTo(resolveImport(templates, template, specifier)));
    }
    if (ts.isVariableStatement(statement) && chainKind(statement.declarationList.declarations[0].initializer))
      return '';
    if (!ts.isExpressionStatement(statement) || !chainKind(statement.expression)) {
      return specialize(template, target, statement);
    }
    const routine = describeRoutine(target, readChain(template, target, statement.expression as ts.CallExpression));
    if (routine) routines.push(routine);
    return routine ? writeWrapper(routine) : '';
  });

  const code = body.join('\n\n');
  const imports = new Set<string>();
  for (const [name, path] of Object.entries(RUNTIME_IMPORTS)) {
    const precision = name.startsWith('$real') ? realOf(target) : target;
    if (code.includes(`${name}.`)) imports.add(`import * as ${name} from ${pathTo(templates.get(path)!, precision)};`);
  }
  forEachReference(template.source, (reference) => {
    if (!isRealCall(template, reference.parent) || reference === reference.parent.expression) return;
    const { from, name } = template.imports.get(reference.text) ?? fail(reference, '`real` takes an imported function');
    imports.add(`import { ${name} as ${realName(reference.text)} } from ${pathTo(from, realOf(target))};`);
  });
  return { code: [`// Generated from src/${template.path}.ts.`, ...imports, code].join('\n'), routines };
}
