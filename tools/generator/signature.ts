/** The public face of a routine. The build lists them all in build/signatures.json, for tests and other tools. */

export type Intent = 'in' | 'out' | 'inout';
/** `char` is one letter and `text` a whole string. */
export type ValueType = 'char' | 'text' | 'bool' | 'int' | 'f32' | 'f64' | 'c64' | 'c128';

export interface Parameter {
  /** The name that the template uses, which is the same in every precision. */
  id: string;
  name: string;
  intent: Intent;
  type: ValueType;
  array: boolean;
  doc: string;
}

export interface Signature {
  name: string;
  /** Where it is declared: relative to src, without the extension. */
  template: string;
  doc: string;
  /** Further paragraphs. */
  remarks: string[];
  params: Parameter[];
  /** A function's value, or INFO. */
  result?: { type: ValueType; doc: string };
}

export function hasInfo({ params }: Pick<Signature, 'params'>): boolean {
  return params.at(-1)?.name === 'info' && params.at(-1)?.intent === 'out';
}

export function isComplexType(type: ValueType): boolean {
  return type === 'c64' || type === 'c128';
}

export function isSingleType(type: ValueType): boolean {
  return type === 'f32' || type === 'c64';
}
