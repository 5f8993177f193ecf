import type { Matrix } from '../../../core/views';
import { rotateReal, scaleReal } from '../../../kernels/vector';
import { orthogonalizeFirstColumn } from '../orbdb5';
import type { Reduction } from './reduction';

/** The reduction of a block column whose least dimension is the rows of one block, the upper one if `isTopShort`. */
export function reduceRowsFirst(isTopShort: boolean, x11: Matrix, x21: Matrix, reduction: Reduction): void {
  const { theta, phi, p1, p2, q1 } = reduction;
  const [short, tall, ofShort, ofTall] = isTopShort ? [x11, x21, p1, p2] : [x21, x11, p2, p1];
  for (let i = 0; i < short.rows; i++) {
    if (i > 0) rotateReal(short.row(i, i), tall.row(i - 1, i), phi.cos[i - 1], (isTopShort ? 1 : -1) * phi.sin[i - 1]);
    const [top, bottom] = isTopShort ? [x11.from(i + 1, i), x21.from(i, i)] : [x11.from(i, i), x21.from(i + 1, i)];
    const head = q1.reflectRow(short.row(i, i), top, bottom);
    const rest = orthogonalizeFirstColumn(top, bottom);
    theta.set(i, isTopShort ? head : rest, isTopShort ? rest : head);

    const cosine = ofTall.reflect(tall.column(i, i), tall.from(i, i + 1));
    if (i + 1 === short.rows) break;
    if (isTopShort) scaleReal(-1, short.column(i, i + 1));
    phi.set(i, cosine, ofShort.reflect(short.column(i, i + 1), short.from(i + 1, i + 1)));
  }
  // What remains of the tall block has orthonormal columns, and becomes the identity.
  for (let i = short.rows; i < tall.cols; i++) ofTall.reflect(tall.column(i, i), tall.from(i, i + 1));
}
