import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { rotateReal } from '../../kernels/vector';
import { coefficients, reducedBlockColumn, sizes } from './arguments';
import { type Reduction, reduceInto } from './method/reduction';
import { orthogonalizeFirstColumn } from './orbdb5';

/** Columns first. The rows that a step leaves in the two blocks are parallel, and a rotation merges them. */
export function orbdb1(x11: Matrix, x21: Matrix, { theta, phi, p1, p2, q1 }: Reduction): void {
  for (let i = 0; i < x11.cols; i++) {
    theta.set(i, p1.reflect(x11.column(i, i), x11.from(i, i + 1)), p2.reflect(x21.column(i, i), x21.from(i, i + 1)));
    if (i + 1 === x11.cols) return;
    const [top, bottom] = [x11.from(i + 1, i + 1), x21.from(i + 1, i + 1)];
    rotateReal(x11.row(i, i + 1), x21.row(i, i + 1), theta.cos[i], theta.sin[i]);
    const sine = q1.reflectRow(x21.row(i, i + 1), top, bottom);
    phi.set(i, orthogonalizeFirstColumn(top, bottom), sine);
  }
}

routine(
  { s: 'sorbdb1', d: 'dorbdb1', c: 'cunbdb1', z: 'zunbdb1' },
  'Bidiagonalizes both blocks of X = (X11; X21), which has orthonormal columns, if q is the least of p, m - p, q and m - q.',
)
  .with(sizes)
  .require('p', ({ m, p, q }) => p >= q && m - p >= q, 'from q to m - q')
  .require('q', ({ q }) => q >= 0, 'at least 0')
  .with(reducedBlockColumn)
  .remarks('The reflectors of Q1 lie in X21, right of its diagonal, and leave the first column alone.')
  .with(coefficients('q'))
  .workspace('work')
  .workSize('lwork', 'work', ({ m, p, q }) => Math.max(p, m - p, q))
  .info()
  .sample({ m: 7 })
  .runs(({ x11, x21, theta, phi, taup1, taup2, tauq1 }) =>
    reduceInto(orbdb1, x11, x21, { theta, phi, taup1, taup2, tauq1 }),
  );
