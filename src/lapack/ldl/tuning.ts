/** Steps of a panel, after which the rest of the matrix gets their updates in one product. */
export const LDL_PANEL = 32;
/** The order up to which one SIMD kernel factors a matrix without panels. */
export const LDL_LEAF = 64;
/** Rows of an inverse that one product forms. */
export const INVERSE_ROWS = 48;
/** The widest band of the two-stage factorization. It is the reference's, so that the factors are. */
export const AASEN_BAND = 192;
