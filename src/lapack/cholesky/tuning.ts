/** The columns up to which a panel is not split, and the order up to which a whole matrix is not. */
export const CHOLESKY_LEAF = 16;
export const CHOLESKY_WHOLE = 96;

/** The columns of a panel of a band, and the subdiagonals up to which a band is factored without panels. */
export const BAND_CHOLESKY_PANEL = 32;
export const BAND_CHOLESKY_WHOLE = 128;

/** Columns of a panel of the pivoted factorization. */
export const PIVOTED_CHOLESKY_PANEL = 64;
