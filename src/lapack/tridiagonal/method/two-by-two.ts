import { hypot } from '../../../core/floats';

/** The eigenvalue of larger modulus, the other, and the unit vector (cs1, sn1) of the first. */
export interface TwoByTwo {
  rt1: number;
  rt2: number;
  cs1: number;
  sn1: number;
}

/** The eigensystem of [a b; b c], with the reference's signs. */
export function diagonalize(a: number, b: number, c: number): TwoByTwo {
  const size = Math.abs(a) + Math.abs(b) + Math.abs(c);
  const factor = size > 1e307 ? 0.125 : size < 1e-290 ? 1.2676506002282294e30 : 1; // 2^100
  const sum = a * factor + c * factor;
  const difference = a * factor - c * factor;
  const twice = 2 * factor * b;
  const gap = hypot(difference, twice);
  const scaledRoot = (sum < 0 ? sum - gap : sum + gap) / 2;
  // From the determinant, since the other sign of the gap would cancel.
  const [larger, smaller] = Math.abs(a) > Math.abs(c) ? [a, c] : [c, a];
  const rt1 = scaledRoot / factor;
  const rt2 = sum === 0 ? -rt1 : ((larger * factor) / scaledRoot) * smaller - ((b * factor) / scaledRoot) * b;

  // (x, y) belongs to the eigenvalue that is nearer to c.
  const lead = difference >= 0 ? difference + gap : difference - gap;
  const isSteep = Math.abs(lead) > Math.abs(twice);
  const ratio = isSteep ? -twice / lead : twice === 0 ? 0 : -lead / twice;
  const unit = 1 / Math.sqrt(1 + ratio * ratio);
  const x = isSteep ? ratio * unit : unit;
  const y = isSteep ? unit : ratio * unit;
  return sum < 0 === difference < 0 ? { rt1, rt2, cs1: -y, sn1: x } : { rt1, rt2, cs1: x, sn1: y };
}
