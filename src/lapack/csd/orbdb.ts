import { applyBeta } from '../../blas/level2/method/beta';
import { routine } from '../../core/routine';
import { MINUS_ONE, scalar } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { axpy, scaleReal } from '../../kernels/vector';
import { blockAngles, coefficients, fourBlocks, layout, leastColumns, partition, signs } from './arguments';
import { byColumnsOfAll } from './method/factors';
import { type Reduction, startReduction, storeReduction } from './method/reduction';
import { Reflectors } from './method/reflectors';

/**
 * Each column or row that is due has a parallel one in the neighbouring block. Their sum, weighted by the last angle, has
 * a direction that is accurate even where one of the two is short.
 */
export function orbdb(blocks: Matrix[], reduction: Reduction, q2: Reflectors): void {
  const [x11, x12, x21, x22] = blocks;
  const { theta, phi, p1, p2, q1 } = reduction;
  const [p, q] = [x11.rows, x11.cols];
  const reflectColumn = (i: number, side: Reflectors, left: Matrix, right: Matrix): number => {
    if (i > 0) merge(phi.cos[i - 1], left.column(i, i), -phi.sin[i - 1], right.column(i - 1, i));
    return side.reflect(left.column(i, i), left.from(i, i + 1), right.from(i, i));
  };
  const reflectRow = (i: number, j: number, side: Reflectors, top: Matrix, bottom: Matrix): number => {
    merge(-theta.sin[i], top.row(i, j), theta.cos[i], bottom.row(i, j));
    return side.reflectRow(top.row(i, j), top.from(i + 1, j), bottom.from(i + 1, j));
  };
  for (let i = 0; i < q; i++) {
    theta.set(i, reflectColumn(i, p1, x11, x12), reflectColumn(i, p2, x21, x22));
    const cosine = reflectRow(i, i, q2, x12, x22);
    if (i + 1 < q) phi.set(i, cosine, reflectRow(i, i + 1, q1, x11, x21));
  }
  // The remaining rows of the right blocks together are a unitary matrix, and become diag(-I, I).
  for (let i = q; i < p; i++) {
    scaleReal(-1, x12.row(i, i));
    q2.reflectRow(x12.row(i, i), x12.from(i + 1, i), x22.from(q, i));
  }
  for (let i = q, j = p; i < x22.rows; i++, j++) q2.reflectRow(x22.row(i, j), x22.from(i + 1, j));
}

/** Turns a matrix with the minus signs in its lower left block into one with the default signs. */
export function flipSigns([, x12, x21]: Matrix[]): void {
  applyBeta(MINUS_ONE, x12);
  applyBeta(MINUS_ONE, x21);
}

/** x = a x + b y. */
function merge(a: number, x: Vector, b: number, y: Vector): void {
  scaleReal(a, x);
  axpy(scalar(b), y, x);
}

routine(
  { s: 'sorbdb', d: 'dorbdb', c: 'cunbdb', z: 'zunbdb' },
  'Bidiagonalizes all four blocks of a unitary X = [X11 X12; X21 X22], if q is the least of p, m - p, q and m - q.',
)
  .remarks(
    "X = diag(P1, P2) B diag(Q1, Q2)^H, where the bidiagonal blocks of B are given by the angles theta and phi, as bbcsd takes them. The reflectors of P1 and P2 lie in X11 and X21, as geqrf stores them. Those of Q1 lie right of the diagonal of X11, as gelqf stores them; those of Q2 in X12 and then, from element (q + 1, p + 1) on, in X22. With trans = 'T' rows and columns change places.",
  )
  .with(layout)
  .with(signs)
  .with(partition)
  .with(leastColumns)
  .with(fourBlocks('; afterwards reflectors.', true))
  .with(blockAngles)
  .with(coefficients('q'))
  .vector('tauq2', 'out', ({ m, q }) => m - q, 'Those of Q2.')
  .workspace('work')
  .workSize('lwork', 'work', ({ m, q }) => m - q)
  .info()
  .sample({ m: 7 })
  .runs(({ trans, signs, m, q, x11, x12, x21, x22, theta, phi, taup1, taup2, tauq1, tauq2 }) => {
    const blocks = [x11, x12, x21, x22].map((x) => (trans === 'T' ? x.transposed() : x));
    const reduction = startReduction(blocks[0], blocks[2]);
    const q2 = new Reflectors(m - q);
    if (signs === 'O') flipSigns(blocks);
    byColumnsOfAll(blocks, (columns) => orbdb(columns, reduction, q2));
    storeReduction(reduction, { theta, phi, taup1, taup2, tauq1 }, trans === 'T');
    q2.storeCoefficients(tauq2, trans !== 'T');
  });
