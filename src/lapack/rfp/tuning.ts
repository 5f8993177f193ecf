/** The rows and columns of B up to which tfsm in single precision rounds as the reference BLAS does. */
export const PLAIN_SUBSTITUTION = 64;
