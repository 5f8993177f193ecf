import { COMPLEX } from '../../core/scalar';

/** Steps in a panel of the reduction to a tridiagonal matrix, and the order up to which it takes them one by one. */
export const REDUCTION_BLOCK = 16;
export const REDUCTION_CROSSOVER = 96;
/** The diagonals beside the main one after the first of two stages. It is the reference's, on which the length of TAU depends. */
export const STAGE_BANDWIDTH: number = COMPLEX ? 16 : 32;
/** The order up to which a congruence treats A as a full matrix. */
export const CONGRUENCE_LEAF = 32;
