/** Columns in a panel of the Hessenberg reduction, and the order from which panels pay. */
export const HESSENBERG_BLOCK = 24;
export const HESSENBERG_CROSSOVER = 64;

/** The order up to which the QR iteration chases one bulge at a time. */
export const MULTISHIFT_CROSSOVER = 75;
/** Bulges that travel together, and the steps that they take before the rest of the matrix is updated. */
export const CHAIN_BULGES = 8;
export const CHAIN_STEPS = 24;
/** The share of its window that early deflation must remove for the next sweep to be left out. */
export const GOOD_DEFLATION = 0.14;

/** The order of the window of early deflation, in an active block of this order. */
export function deflationWindow(order: number): number {
  return 2 * Math.round(Math.min(128, order / 20 + 4, order / 48 + 20));
}

/** Eigenvectors that are transformed back by one product, and the order from which that pays. */
export const VECTOR_BLOCK = 48;
export const VECTOR_CROSSOVER = 32;
/** The order up to which Sylvester's equation is solved by substitution. */
export const SYLVESTER_LEAF = 20;
