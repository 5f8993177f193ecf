import { ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { ONE, ZERO } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { divideReal } from '../../kernels/divide';
import { norm2 } from '../../kernels/norms';
import { projection } from './arguments';
import { orbdb6, stackedNorm } from './orbdb6';

/** Makes (x1; x2) a direction in the complement of (Q1; Q2): its own if it has one. Returns the norm that it had. */
export function orbdb5(x1: Vector, x2: Vector, q1: Matrix, q2: Matrix): number {
  const norm = stackedNorm(x1, x2);
  if (!(norm <= q1.cols * ULP)) {
    divideReal(x1, norm);
    divideReal(x2, norm);
    if (orbdb6(x1, x2, q1, q2)) return norm;
  }
  fillVector(x1, ZERO);
  fillVector(x2, ZERO);
  const m = x1.length + x2.length;
  for (let k = 0; k < m; k++) {
    const [x, q, i] = k < x1.length ? [x1, q1, k] : [x2, q2, k - x1.length];
    // The projection of a unit vector has the squared norm 1 - |row|^2, which is at least 1 / m for some row.
    if (1 - norm2(q.row(i)) ** 2 < 0.001 / m) continue;
    x.set(i, ONE);
    if (orbdb6(x1, x2, q1, q2)) break;
  }
  return norm;
}

/** `orbdb5` on the first column of (top; bottom) and the others. A short column has no reliable direction without it. */
export function orthogonalizeFirstColumn(top: Matrix, bottom: Matrix): number {
  return orbdb5(top.column(0), bottom.column(0), top.from(0, 1), bottom.from(0, 1));
}

routine(
  { s: 'sorbdb5', d: 'dorbdb5', c: 'cunbdb5', z: 'zunbdb5' },
  'Normalizes x = (x1; x2) and makes it orthogonal to the orthonormal columns of Q = (Q1; Q2).',
)
  .remarks(
    'If x is negligible or lies in their span, it becomes some other vector of the complement; zero if there is none.',
  )
  .with(projection)
  .runs(({ x1, x2, q1, q2 }) => void orbdb5(x1, x2, q1, q2));
