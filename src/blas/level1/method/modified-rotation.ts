/**
 * The PARAM array of `rotm` and `rotmg` holds a flag and then h11, h21, h12 and h22 of a 2 x 2 matrix H. The flag says
 * which elements are implied, and those are neither stored nor read.
 */
export const IDENTITY = -2;
export const GENERAL = -1;
/** h11 = h22 = 1. */
export const UNIT_DIAGONAL = 0;
/** h12 = 1 and h21 = -1. */
export const UNIT_OFF_DIAGONAL = 1;
