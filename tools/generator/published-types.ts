/** Writes the package's declaration file. */
import ts from 'typescript';
import { type Parameter, type Signature, type ValueType, hasInfo, isComplexType } from './signature';
import { type Template, resolveImport } from './template';

const VALUES: Partial<Record<ValueType, string>> = { char: 'string', text: 'string', bool: 'boolean' };
const ARRAYS: Partial<Record<ValueType, string>> = {
  int: 'IntegerArray',
  f32: 'SingleArray',
  f64: 'DoubleArray',
  c64: 'SingleComplexArray',
  c128: 'DoubleComplexArray',
};

export function valueType(type: ValueType): string {
  return isComplexType(type) ? 'Complex' : (VALUES[type] ?? 'number');
}

export function parameterType({ type, intent, array }: Parameter): string {
  if (array) return `${ARRAYS[type]} | null`;
  if (intent !== 'in') return ARRAYS[type]!;
  return isComplexType(type) ? 'Complex | number' : valueType(type);
}

export function typedParameters(signature: Signature): string[] {
  const optional = hasInfo(signature) ? signature.params.at(-1) : undefined;
  return signature.params.map((p) => `${p.name}${p === optional ? '?' : ''}: ${parameterType(p)}`);
}

function declareRoutine(signature: Signature): string {
  const { name, doc, remarks, params, result } = signature;
  const comment = [
    ...[doc, ...remarks].flatMap((paragraph) => [paragraph, '']),
    ...params.map((p) => `@param ${p.name} ${p.intent === 'in' ? '' : `(${p.intent}) `}${p.doc}`),
    ...(result ? [`@returns ${result.doc}`] : []),
  ];
  const list = typedParameters(signature).join(', ');
  const declaration = `export declare function ${name}(${list}): ${result ? valueType(result.type) : 'void'};`;
  return `/**\n${comment.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n${declaration}`;
}

/** What the entry point re-exports from a file, and that file's other types, unexported. */
function declareExports({ source }: Template, names: string[]): string[] {
  const { outputText } = ts.transpileDeclaration(source.text, {});
  return ts.createSourceFile('types.d.ts', outputText, ts.ScriptTarget.Latest, true).statements.flatMap((statement) => {
    const text = statement.getFullText().trim();
    if (names.includes((statement as ts.FunctionDeclaration).name?.text ?? '')) return [text];
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    return isType ? [text.replace(/^export /m, '')] : [];
  });
}

export function writeTypes(templates: Map<string, Template>, signatures: Signature[]): string {
  const entry = templates.get('index')!;
  const written = entry.source.statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const names = (statement.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
    return declareExports(resolveImport(templates, entry, statement.moduleSpecifier!), names);
  });
  return [...written, ...signatures.map(declareRoutine), 'export {};\n'].join('\n\n');
}
