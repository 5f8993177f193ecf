import { fragment } from '../../../../core/routine';

/** All singular values ('A'), those in (vl, vu] ('V'), or numbers il to iu from the largest, counted from 1 ('I'). */
export interface Selection {
  range: 'A' | 'V' | 'I';
  vl: number;
  vu: number;
  il: number;
  iu: number;
}

/** How many of n values a range can hold. */
export function mostSelected(range: Selection['range'], n: number, il: number, iu: number): number {
  return range === 'I' ? Math.min(n, iu - il + 1) : n;
}

export const rangeFlag = fragment().flag(
  'range',
  'AVI',
  "Finds all singular values ('A'), those in the interval (vl, vu] ('V'), or numbers il to iu ('I').",
);

export const bounds = fragment()
  .real('vl', "The lower end of the interval, which does not belong to it. Used only for 'V'.")
  .real('vu', "Its upper end, which may be Inf. Used only for 'V'.")
  .integer('il', "The number of the largest value to find, counted from 1. Used only for 'I'.")
  .integer('iu', "The number of the smallest. Used only for 'I'.")
  .output('ns', 'integer', 'The number of values found.');
