import { exponent, powerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { findRoot } from '../../kernels/secular-root';
import { readValues } from '../../kernels/values';

/** Root i, from 0. It is found as its distance from the nearer pole, which gives every d(j) - sigma to full accuracy. */
function lasd4(
  i: number,
  d: RealVector,
  z: RealVector,
  rho: number,
  differences: RealVector,
  sums: RealVector,
): number {
  const n = d.length;
  const size = Math.max(d.get(n - 1), Math.sqrt(rho));
  const unit = size > 0 && size < Infinity ? powerOfTwo(exponent(size)) : 1;
  const [poles, weights] = [readValues(d), readValues(z)];
  for (let j = 0; j < n; j++) {
    poles[j] /= unit;
    weights[j] *= weights[j] * (rho / unit / unit);
  }
  const offset = findRoot(poles, weights, i);
  const origin = poles[offset < 0 ? i + 1 : i];
  const step = offset === 0 ? 0 : offset / (origin + Math.sqrt(origin * origin + offset));
  for (let j = 0; j < n; j++) {
    differences.set(j, n === 1 ? 1 : (poles[j] - origin - step) * unit);
    sums.set(j, n === 1 ? 1 : (poles[j] + origin + step) * unit);
  }
  return (origin + step) * unit;
}

function isIncreasing(d: ArrayLike<number>, n: number): boolean {
  for (let j = 1; j < n; j++) if (d[j] <= d[j - 1]) return false;
  return !(d[0] < 0);
}

routine(
  { s: 'slasd4', d: 'dlasd4' },
  'The square root sigma of the i-th smallest eigenvalue of diag(d)^2 + rho z z^T, from the secular equation.',
)
  .size('n', 'The order of the matrix.')
  .integer('i', 'Which root, counted from 1.')
  .require('i', ({ n, i }) => i >= 1 && i <= n, 'from 1 to n')
  .realVector('d', 'in', ({ n }) => n, 'd.')
  .require('d', ({ n, d }) => isIncreasing(d, n), 'strictly increasing, and not negative')
  .realVector('z', 'in', ({ n }) => n, 'z, of norm 1 and without zeros.')
  .realVector('delta', 'out', ({ n }) => n, 'd(j) - sigma, to high relative accuracy; 1 if n is 1.', { whole: true })
  .real('rho', 'rho.')
  .require('rho', ({ rho }) => !(rho <= 0), 'positive')
  .output('sigma', 'real', 'sigma.')
  .realVector('work', 'out', ({ n }) => n, 'd(j) + sigma; 1 if n is 1.', { whole: true })
  .info('1 if the root was not found.')
  .sample({ i: 2 })
  .runs(({ i, d, z, delta, rho, work }) => {
    const sigma = lasd4(i - 1, d, z, rho, delta, work);
    return { sigma, info: Number.isNaN(sigma) ? 1 : 0 };
  });
