import { lasv2 } from '../../aux/rotations/lasv2';
import { routine } from '../../core/routine';
import { type Scalar, abs, mulReal, phase } from '../../core/scalar';
import type { VectorOperand } from '../../core/views';
import { dot } from '../../kernels/vector';

/** The vector (s x; c) goes with this estimate of a singular value. */
export interface Extension {
  sestpr: number;
  s: Scalar;
  c: Scalar;
}

/**
 * One step of Bischof's incremental condition estimation. Among the vectors (s x; c) the triangle with a further row
 * acts as [sest 0; alpha gamma] does on (s; c), so the best of them is a singular vector of that.
 */
export function laic1(largest: boolean, x: VectorOperand, sest: number, w: VectorOperand, gamma: Scalar): Extension {
  const alpha = dot(x.conjugate(), w);
  const { ssmin, ssmax, csl, snl } = lasv2(Math.abs(sest), abs(alpha), abs(gamma));
  const [along, across] = [Math.abs(csl), Math.abs(snl)];
  return {
    sestpr: Math.abs(largest ? ssmax : ssmin),
    s: mulReal(phase(alpha), largest ? -along : across),
    c: mulReal(phase(gamma), largest ? -across : -along),
  };
}

routine(
  { s: 'slaic1', d: 'dlaic1', c: 'claic1', z: 'zlaic1' },
  'Updates an estimate of the largest or smallest singular value of a lower triangle L that grows by the row (w^H, gamma).',
)
  .integer('job', 'The largest singular value (1) or the smallest (2).')
  .require('job', ({ job }) => job === 1 || job === 2, '1 or 2')
  .count('j', 'The order of L.')
  .vector('x', 'in', ({ j }) => j, 'The unit vector that goes with the estimate.')
  .real('sest', 'The estimate so far, the norm of L x.')
  .vector('w', 'in', ({ j }) => j, 'The new row, conjugated, without its last element.')
  .scalar('gamma', 'The new diagonal element.')
  .output('sestpr', 'real', 'The new estimate.')
  .output('s', 'scalar', 'The new unit vector is (s x; c).')
  .output('c', 'scalar', 'Its last element.')
  .sample({ job: 1 })
  .inPlace()
  .runs(({ job, x, sest, w, gamma }) => laic1(job === 1, x, sest, w, gamma));
