/** The columns up to which a panel is not split, and the order up to which a whole matrix is not. */
export const LU_LEAF = 16;
export const LU_WHOLE = 96;

/** The columns of a panel of a band, which has four times as many if the band is very wide. */
export const BAND_LU_PANEL = 16;
/** The subdiagonals up to which a band is eliminated without panels. */
export const BAND_LU_WHOLE = 96;
