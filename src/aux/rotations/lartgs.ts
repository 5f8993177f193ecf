import { EPS } from '../../core/precision';
import { routine } from '../../core/routine';
import { Givens } from './method/givens';

/** Becomes the first rotation of a QR sweep with the shift sigma, on a bidiagonal matrix of norm 1 that starts (x, y). */
export function lartgs(rotation: Givens, x: number, y: number, sigma: number): void {
  const size = Math.abs(x);
  // (x^2 - sigma^2, x y) over |x|, without the cancellation of the squares.
  const f = size < EPS ? -sigma * sigma : (size - sigma) * (1 + sigma / size);
  const g = size < EPS ? 0 : x < 0 ? -y : y;
  rotation.make(f, f === 0 && g === 0 ? 1 : g);
}

routine(
  { s: 'slartgs', d: 'dlartgs' },
  'Makes the plane rotation that starts a shifted QR sweep on a bidiagonal matrix of norm about 1.',
)
  .remarks(
    '[cs sn; -sn cs] maps (x^2 - sigma^2, x y) to (r, 0) with r >= 0, and turns by a right angle if both are zero. An x below the unit roundoff counts as zero.',
  )
  .real('x', 'Element (1,1) of the matrix.')
  .real('y', 'Element (1,2).')
  .real('sigma', 'The shift.')
  .output('cs', 'real', 'The cosine.')
  .output('sn', 'real', 'The sine.')
  .inPlace()
  .runs(({ x, y, sigma }) => {
    const rotation = new Givens();
    lartgs(rotation, x, y, sigma);
    return { cs: rotation.c, sn: rotation.s };
  });
