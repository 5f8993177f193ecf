/** The columns up to which a panel is not split, and the order up to which a whole matrix is not. */
export const LU_LEAF = 8;
export const LU_WHOLE = 32;
