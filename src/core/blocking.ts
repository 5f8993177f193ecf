/** The tuning that is the same in every precision, and that `ilaenv` reports. */

/** Reflectors in a block. */
export const QR_BLOCK = 32;
/** Reflectors are applied one by one to fewer columns than this, where forming a block does not pay. */
export const QR_CROSSOVER = 48;

/** The order up to which divide and conquer solves directly. */
export const DIVIDE_LEAF = 25;
