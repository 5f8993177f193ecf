/** The ways in which an array can hold its elements. src/staging has the functions that each one names. */
import type { DataArray } from '../../src/core/declaration/description';
import type { LayoutName } from '../../src/core/declaration/signature';

export interface Layout {
  /** The file of src/staging with `staged<Name>` and `store<Name>`. */
  file: string;
  /** The numbers that its extent gives, and the letters that follow them. */
  sizes: string[];
  letters?: string[];
  /** The rows and columns of the caller's array if it has a leading dimension, or else its length. */
  storage(...sizes: string[]): string[];
  /** The factors whose product is the elements of the copy, where that differs from the storage. */
  copy?(...sizes: string[]): string[];
  /** Whether that file also has `borrowed<Name>` and `copied<Name>`, for routines that run in place. */
  inPlace?: true;
  /** The file and the function that make a view without storage. */
  unused: [file: string, name: string];
  /** The method that cuts a view to its final extent, with its first arguments. */
  cut?: string;
  /** What follows a view to make it the matrix of all its elements. */
  asMatrix?: string;
}

const itself = (...sizes: string[]): string[] => sizes;
const matrix = { sizes: ['rows', 'cols'], storage: itself, cut: 'block(0, 0', asMatrix: '' };
const list = { file: 'integers', sizes: ['length'], storage: itself, cut: 'subarray(0' };
const triangle = { sizes: ['order'], storage: (n: string) => [`${n} * (${n} + 1) / 2`], asMatrix: '' };

export const LAYOUTS: Record<LayoutName, Layout> = {
  Vector: {
    ...list,
    file: 'operands',
    inPlace: true,
    unused: ['operands', 'unusedVector'],
    cut: 'slice(0',
    asMatrix: '.asColumn()',
  },
  Matrix: { ...matrix, file: 'operands', inPlace: true, unused: ['operands', 'unusedMatrix'] },
  Trapezoid: { ...matrix, file: 'bands', unused: ['operands', 'unusedMatrix'] },
  Band: {
    file: 'bands',
    sizes: ['rows', 'cols', 'below', 'above'],
    storage: (_, cols, below, above) => [`${below} + ${above} + 1`, cols],
    inPlace: true,
    unused: ['bands', 'unusedBand'],
    asMatrix: '.storage()',
  },
  Packed: { ...triangle, file: 'bands', letters: ['uplo'], copy: (n) => [n, n], unused: ['bands', 'unusedPacked'] },
  Rfp: {
    ...triangle,
    file: 'rfp',
    letters: ['uplo', 'transr'],
    copy: (n) => [n, `2 * ${n} + 1`],
    unused: ['bands', 'unusedPacked'],
  },
  Integers: { ...list, inPlace: true, unused: ['integers', 'unusedIntegers'] },
  Logicals: { ...list, unused: ['integers', 'unusedIntegers'] },
};

export function hasLeadingDimension({ layout }: DataArray): boolean {
  return LAYOUTS[layout].sizes.length > 1;
}
