/** Writes the package's declaration file. */
import ts from 'typescript';
import {
  type Parameter,
  type Signature,
  type ValueType,
  hasInfo,
  isComplexType,
} from '../../src/core/declaration/signature';
import type { Sources, Template } from '../generator/template';
import { isPlainName } from '../generator/validate';

const VALUES: Partial<Record<ValueType, string>> = { char: 'string', text: 'string', bool: 'boolean' };
/** With 'Array' or 'Scalar' behind them, these name the types of src/types.ts. */
const STEMS: Partial<Record<ValueType, string>> = {
  bool: 'Logical',
  int: 'Integer',
  f32: 'Single',
  f64: 'Double',
  c64: 'SingleComplex',
  c128: 'DoubleComplex',
};

export function valueType(type: ValueType): string {
  return isComplexType(type) ? 'Complex' : (VALUES[type] ?? 'number');
}

export function parameterType({ type, intent, array, takes, optional }: Parameter): string {
  if (takes) {
    const names = isComplexType(takes[0]) ? [takes.length > 1 ? 'alpha' : 'value', 'beta'] : ['re', 'im', 'beta'];
    return `((${takes.map((taken, i) => `${names[i]}: ${valueType(taken)}`).join(', ')}) => boolean) | null`;
  }
  if (!array && intent === 'in') return VALUES[type] ?? `${STEMS[type]}Scalar`;
  return type === 'char' ? 'string[]' : `${STEMS[type]}Array${array || optional ? ' | null' : ''}`;
}

/** Fortran may use a word that JavaScript reserves. */
function nameOf({ name }: Parameter): string {
  return isPlainName(name) ? name : `${name}_`;
}

export function typedParameters(signature: Signature): string[] {
  const last = hasInfo(signature) ? signature.params.at(-1) : undefined;
  return signature.params.map((p) => `${nameOf(p)}${p === last ? '?' : ''}: ${parameterType(p)}`);
}

function declareRoutine(signature: Signature): string {
  const { name, doc, remarks, params, result } = signature;
  const comment = [
    ...[doc, ...remarks].flatMap((paragraph) => [paragraph, '']),
    ...params.map((p) => `@param ${nameOf(p)} ${p.intent === 'in' ? '' : `(${p.intent}) `}${p.doc}`),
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

export function writeTypes(sources: Sources, signatures: Signature[]): string {
  const entry = sources.templates.get('index')!;
  const written = entry.source.statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const names = (statement.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
    return declareExports(sources.importedBy(entry, statement.moduleSpecifier!), names);
  });
  return [...written, ...signatures.map(declareRoutine), 'export {};\n'].join('\n\n');
}
