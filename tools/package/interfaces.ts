/** The signatures in the two forms that the package has: for `fortranImports`, and for people who write bindings. */
import { type Signature, type ValueType, hasInfo } from '../../src/core/declaration/signature';
import { groupBy } from '../reference/entry';

const LETTERS: Record<ValueType, string> = {
  char: 'l',
  text: 't',
  bool: 'b',
  int: 'i',
  f32: 's',
  f64: 'd',
  c64: 'c',
  c128: 'z',
  fn: 'f',
};

function typesOf(signature: Signature): string {
  const { params, result } = signature;
  const letters = params
    .map(({ type, array, intent }) => (array || intent !== 'in' ? LETTERS[type].toUpperCase() : LETTERS[type]))
    .join('');
  if (hasInfo(signature)) return `${letters.slice(0, -1)}!`;
  return result ? `${letters}:${LETTERS[result.type]}` : letters;
}

/** The module that stands in for src/fortran/linking/interfaces.ts. */
export function writeInterfaces(signatures: Signature[]): string {
  const groups = [...groupBy(signatures, ({ params }) => params.map(({ name }) => name).join(' '))];
  const entries = groups.map(([names, routines]) => [
    routines.map(({ name }) => name).join(' '),
    names,
    routines.map(typesOf).join(' '),
  ]);
  return `export const INTERFACES = ${JSON.stringify(entries)};`;
}

/** docs/porting.md describes it. */
export function writeSignaturesJson(signatures: Signature[]): string {
  const entries = signatures.map((signature) => {
    const params = signature.params.map(({ name, intent, type, array, takes }) => [
      name,
      intent,
      type + (takes ? `(${takes})` : array ? '[]' : ''),
    ]);
    return [signature.name, { params, result: hasInfo(signature) ? undefined : signature.result?.type }];
  });
  return JSON.stringify(Object.fromEntries(entries));
}
