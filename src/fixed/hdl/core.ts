/** What a core is made of, and how long it takes. The counts follow the passes of verilog/jacobi_svd_sequencer.v. */
import { type Datapath, type Plan, type Shape, datapathOf } from '../datapath';
import type { ResolvedType } from '../type';

export interface Core extends Shape, Datapath {
  type: ResolvedType;
  plan: Plan & { sweeps: number };
  /** The working matrix is m x n, with m >= n. */
  m: number;
  n: number;
  /** Rotation units. */
  lanes: number;
  /** CORDIC steps in one clock. */
  unroll: number;
  /** The rotations of the QR factorization: those of two rows, and those of the phase of one. */
  qr: { pairs: number; phases: number };
}

export function coreOf(shape: Shape, type: ResolvedType, plan: Core['plan']): Core {
  const { rows, cols, isComplex } = shape;
  const [m, n] = plan.covariance ? [cols, cols] : [Math.max(rows, cols), Math.min(rows, cols)];
  const isParallel = plan.ordering === 'parallel';
  const pairs = m > n ? m * n - (n * (n + 1)) / 2 : 0;
  return {
    ...shape,
    ...datapathOf(shape, type, plan),
    type,
    plan,
    m,
    n,
    lanes: isParallel ? Math.max(1, n >> 1) : 1,
    unroll: isParallel ? 2 : 1,
    qr: { pairs, phases: isComplex && m > n ? pairs + n : 0 },
  };
}

/** The clocks that a pass waits for its last element to be written back. */
const DRAIN = 5;

export function latencyOf({ rows, isComplex, plan, m, n, lanes, unroll, qr, cordicSteps }: Core): number {
  const angles = 4 * lanes + 2 * Math.ceil(cordicSteps / unroll) + 3;
  // Lines of the working matrix, and then those of U or V.
  const side = (lines: number): number => 2 * lines * n + Math.max(0, DRAIN - n);
  const phase = angles + side(1);
  const step = angles + 2 * side(2) + (isComplex ? 4 * phase + angles + side(2) : 0);
  const steps = (n * (n - 1)) / 2 / lanes;
  // Each rotation of the QR factorization is applied twice: to the working matrix, and at the end to U.
  const ofQr = (lines: number): number => angles + 2 * (lines * n + DRAIN);

  const clocks = {
    covariance: plan.covariance ? n * n * rows + 3 : 0,
    identity: (m + n) * n,
    qr: qr.pairs * ofQr(2) + qr.phases * ofQr(1),
    sweeps: plan.sweeps * steps * step,
    diagonalPhases: isComplex ? n * phase : 0,
    rank: n * (n + 1) + DRAIN,
    sign: n * n + DRAIN,
    output: 4,
  };
  return Object.values(clocks).reduce((sum, each) => sum + each);
}
