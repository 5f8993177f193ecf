/** The columns up to which a panel is not split, and the order up to which a whole matrix is not. */
export const CHOLESKY_LEAF = 16;
export const CHOLESKY_WHOLE = 96;
