import type { Matrix, RealVector, Vector } from '../../../core/views';
import { type BlockForm, scratchBlockForm } from './angles';
import { Reflectors } from './reflectors';

/** U1, U2, W1 and W2, or null where one is not wanted. */
export type Factors = (Matrix | null)[];

/** What a reduction to bidiagonal blocks makes. */
export interface Reduction extends BlockForm {
  p1: Reflectors;
  p2: Reflectors;
  q1: Reflectors;
}

export interface ReductionOutputs {
  theta: RealVector;
  phi: RealVector;
  taup1: Vector;
  taup2: Vector;
  tauq1: Vector;
}

export function startReduction(x11: Matrix, x21: Matrix, factors: Factors = []): Reduction {
  const [p, q, m] = [x11.rows, x11.cols, x11.rows + x21.rows];
  const { theta, phi } = scratchBlockForm(Math.min(p, m - p, q, m - q));
  return {
    theta,
    phi,
    p1: new Reflectors(p, factors[0]),
    p2: new Reflectors(m - p, factors[1]),
    q1: new Reflectors(q, factors[2]),
  };
}

export function storeReduction(reduction: Reduction, to: ReductionOutputs, isTransposed = false): void {
  reduction.theta.store(to.theta);
  reduction.phi.store(to.phi);
  reduction.p1.storeCoefficients(to.taup1, isTransposed);
  reduction.p2.storeCoefficients(to.taup2, isTransposed);
  reduction.q1.storeCoefficients(to.tauq1, !isTransposed);
}

/** Runs a reduction of a block column for its public routine. */
export function reduceInto(
  reduce: (x11: Matrix, x21: Matrix, reduction: Reduction) => void,
  x11: Matrix,
  x21: Matrix,
  outputs: ReductionOutputs,
): void {
  const reduction = startReduction(x11, x21);
  reduce(x11, x21, reduction);
  storeReduction(reduction, outputs);
}
