import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { rotateReal, scaleReal } from '../../kernels/vector';
import { coefficients, reducedBlockColumn, sizes } from './arguments';
import { type Reduction, reduceInto } from './method/reduction';
import { orbdb5 } from './orbdb5';
import { stackedNorm } from './orbdb6';

/**
 * Reduces the right blocks, which are the narrow ones, without having them: any vector orthogonal to X can be their first
 * column (the phantom), and each later one is parallel to the column that the step before has left.
 */
export function orbdb4(x11: Matrix, x21: Matrix, reduction: Reduction, phantom: Vector | null = null): void {
  const { theta, phi, p1, p2, q1 } = reduction;
  const [p, q, r] = [x11.rows, x11.cols, theta.length];
  const first = phantom ?? scratchVector(p + x21.rows);
  fillVector(first, ZERO);
  for (let i = 0; i < r; i++) {
    const [top, bottom] = [x11.from(i, i), x21.from(i, i)];
    const [y1, y2] = i === 0 ? [first.slice(0, p), first.from(p)] : [x11.column(i - 1, i), x21.column(i - 1, i)];
    orbdb5(y1, y2, top, bottom);
    scaleReal(-1, y1);
    theta.set(i, p2.reflect(y2, bottom), p1.reflect(y1, top));
    rotateReal(top.row(0), bottom.row(0), theta.sin[i], -theta.cos[i]);
    const cosine = q1.reflectRow(bottom.row(0), top.from(1, 0), bottom.from(1, 0));
    if (i + 1 < r) phi.set(i, cosine, stackedNorm(top.column(0, 1), bottom.column(0, 1)));
  }
  // The remaining rows of both blocks together are a unitary matrix, and become the identity.
  for (let i = r; i < p; i++) q1.reflectRow(x11.row(i, i), x11.from(i + 1, i), x21.from(r, i));
  for (let i = r, j = p; j < q; i++, j++) q1.reflectRow(x21.row(i, j), x21.from(i + 1, j));
}

routine(
  { s: 'sorbdb4', d: 'dorbdb4', c: 'cunbdb4', z: 'zunbdb4' },
  'The reduction of orbdb1 (unbdb1 in complex) if m - q is the least of p, m - p, q and m - q.',
)
  .with(sizes)
  .require('p', ({ m, p, q }) => p >= m - q && p <= q, 'from m - q to q')
  .require('q', ({ m, q }) => q <= m, 'at most m')
  .with(reducedBlockColumn)
  .remarks(
    'The first reflectors of P1 and P2 lie in phantom, and the others under the diagonals. Of those of Q1, the first m - q lie in X21, those up to the p-th in X11, and the rest in the further rows of X21.',
  )
  .with(coefficients('m - q'))
  .vector('phantom', 'out', ({ m, q }) => (q < m ? m : 0), 'The first reflector of P1, and then that of P2.')
  .workspace('work')
  .workSize('lwork', 'work', ({ q }) => q + 1)
  .info()
  .sample({ m: 7, p: 4, q: 4 })
  .runs(({ x11, x21, theta, phi, taup1, taup2, tauq1, phantom }) =>
    reduceInto((top, bottom, reduction) => orbdb4(top, bottom, reduction, phantom), x11, x21, {
      theta,
      phi,
      taup1,
      taup2,
      tauq1,
    }),
  );
