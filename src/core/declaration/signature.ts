/** The public face of a routine. The build lists them all in build/signatures.json, for tests and other tools. */

export type Intent = 'in' | 'out' | 'inout';
/** `char` is one letter, `text` a whole string, and `fn` a predicate. */
export type ValueType = 'char' | 'text' | 'bool' | 'int' | 'f32' | 'f64' | 'c64' | 'c128' | 'fn';
export type LayoutName = 'Vector' | 'Matrix' | 'Trapezoid' | 'Band' | 'Packed' | 'Rfp' | 'Integers' | 'Logicals';
/** Row numbers, a permutation, or rows with 2 x 2 blocks as Bunch-Kaufman (`pairs`) or rook pivoting marks them. */
export type PivotKind = 'rows' | 'permutation' | 'pairs' | 'rook';
/** An argument's value, an array's first numbers, or 'triangular' for a matrix with zeros under its diagonal. */
export type Sample = Record<string, string | number | boolean | number[]>;

export interface Parameter {
  /** The name that the template uses, which is the same in every precision. */
  id: string;
  name: string;
  intent: Intent;
  type: ValueType;
  array: boolean;
  doc: string;
  /** Of an array that holds data; a work array has none. */
  layout?: LayoutName;
  /** The id of an array's leading dimension or increment. */
  step?: string;
  /** The id of the array whose size this is. */
  sizeOf?: string;
  /** Those that an option accepts. */
  letters?: string;
  /** The arguments of a predicate. */
  takes?: ValueType[];
  /** Whether a scalar output may be null in the calls that do not reference it. */
  optional?: boolean;
  pivots?: PivotKind;
  /** Whether NaN and Inf are refused in all that is read of it, or in a part that a rule picks. */
  finite?: 'all' | 'part';
  /** Whether the imaginary parts of its diagonal are not read. */
  hermitian?: boolean;
  /** Whether a workspace query needs it. */
  readByQuery?: boolean;
  /** Whether its extent is known only afterwards. */
  dependsOnResult?: boolean;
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
  sample: Sample;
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

/** Reals per element. */
export function widthOf(type: ValueType): number {
  return isComplexType(type) ? 2 : 1;
}

/** The folder of a template, such as 'lapack/lu'. */
export function familyOf({ template }: Pick<Signature, 'template'>): string {
  return template.split('/', 2).join('/');
}
