/** The tuning that is the same in every precision, and that `ilaenv` reports. */

/** Reflectors in a block. */
export const QR_BLOCK = 32;
/** Reflectors are applied one by one to fewer columns than this, where forming a block does not pay. */
export const QR_CROSSOVER = 48;

/** The order up to which divide and conquer solves directly. */
export const DIVIDE_LEAF = 25;

/** The columns up to which a panel of LU is not split, and the order up to which a whole matrix is not. */
export const LU_LEAF = 8;
export const LU_WHOLE = 32;
/** The same for Cholesky. */
export const CHOLESKY_LEAF = 16;
export const CHOLESKY_WHOLE = 96;
