import { hypot } from '../../core/floats';
import { fragment, routine } from '../../core/routine';

export interface SingularValuePair {
  ssmin: number;
  ssmax: number;
}

/**
 * The singular values of [f g; 0 h], each to a few ulps. Their sum and difference are the lengths of (|f| + |h|, g) and
 * (|f| - |h|, g), and their product is |f h|.
 */
export function las2(f: number, g: number, h: number): SingularValuePair {
  const large = Math.max(Math.abs(f), Math.abs(h));
  const small = Math.min(Math.abs(f), Math.abs(h));
  if (g === 0) return { ssmin: small, ssmax: large };
  const unit = Math.max(large, Math.abs(g));
  if (unit === Infinity) return { ssmin: large === Infinity ? small : 0, ssmax: unit };
  const slope = g / unit;
  const growth = (hypot(large / unit + small / unit, slope) + hypot((large - small) / unit, slope)) / 2;
  return { ssmin: productOver(small, large, unit) / growth, ssmax: unit * growth };
}

/** x y / z for x <= y <= z, without needless underflow. */
function productOver(x: number, y: number, z: number): number {
  const ratio = y / z;
  return ratio > 1e-290 ? x * ratio : (x * y) / z;
}

export const triangle = fragment()
  .real('f', 'The first diagonal element.')
  .real('g', 'The element above the diagonal.')
  .real('h', 'The second diagonal element.')
  .inPlace();

routine({ s: 'slas2', d: 'dlas2' }, 'The singular values of the triangle [f g; 0 h], to high relative accuracy.')
  .with(triangle)
  .output('ssmin', 'real', 'The smaller singular value.')
  .output('ssmax', 'real', 'The larger singular value.')
  .runs(({ f, g, h }) => las2(f, g, h));
