import type { Matrix, RealVector } from '../../../core/views';

/**
 * A pair on its way to the GSVD. Every step keeps U A Q^H and V B Q^H as they are; a factor that is not wanted is null.
 */
export interface Pair {
  a: Matrix;
  b: Matrix;
  u: Matrix | null;
  v: Matrix | null;
  q: Matrix | null;
}

/** k + l is the rank of A and B stacked, and l that of B. */
export interface Ranks {
  k: number;
  l: number;
}

/** What may be neglected in A and in B. */
export interface Tolerances {
  a: number;
  b: number;
}

/** The true matrices are 2^a A and 2^b B. */
export interface Exponents {
  a: number;
  b: number;
}

export interface Values {
  alpha: RealVector;
  beta: RealVector;
}

/** The part of a preprocessed pair that is not yet diagonal, with the columns of the factors that go with it. */
export interface Core extends Pair {
  /** A13: the k rows above `a`, which follow the columns of Q. */
  top: Matrix;
}

/** `a` is the upper trapezoid A23, and `b` the l x l triangle B13. */
export function coreOf({ a, b, u, v, q }: Pair, { k, l }: Ranks): Core {
  const first = a.cols - l;
  const rows = Math.min(l, a.rows - k);
  return {
    top: a.block(0, first, k, l),
    a: a.block(k, first, rows, l),
    b: b.block(0, first, l, l),
    u: u && u.sliceColumns(k, k + rows),
    v: v && v.sliceColumns(0, l),
    q: q && q.sliceColumns(first, a.cols),
  };
}
