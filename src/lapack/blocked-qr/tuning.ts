/** Columns up to which the recursive QR takes them one by one. */
export const RECURSION_LEAF = 8;

/** geqr and gelq take a matrix in blocks of rows if it has more rows, and more elements, than these. */
export const SKINNY_ROWS = 8192;
export const SKINNY_ELEMENTS = 131072;
/** Elements in such a block. */
export const SKINNY_BLOCK = 32768;
