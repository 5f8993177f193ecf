/** Up to this order an unreduced block gets one bulge at a time, with the reference's shifts. */
export const QZ_LEAF = 60;

/** The columns of the Hessenberg-triangular reduction whose rotations reach Q and Z together. */
export const REDUCTION_PANEL = 16;

/** The columns of a triangular matrix that are transformed, or multiplied, together. */
export const TRIANGLE_BLOCK = 32;

/** The records that a log holds, unless the order is larger. */
export const LOG_CAPACITY = 2048;

/** Early deflation gives up on a window once this many rows have failed its test. */
export const DEFLATION_PATIENCE = 3;

/** Early deflation is repeated without a sweep if it has removed this share of its window. */
export const DEFLATION_NIBBLE = 0.14;

/** The shifts of a sweep through a block of this order. */
export function shiftCount(order: number): number {
  return order < 150 ? 10 : order < 600 ? 16 : order < 1500 ? 32 : 64;
}

export function deflationWindow(order: number): number {
  return (3 * shiftCount(order)) / 2;
}

/** The window through which a block is moved before its rotations reach the rest. */
export const REORDERING_WINDOW = 32;
