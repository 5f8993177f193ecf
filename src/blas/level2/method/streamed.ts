/** Level 2 on a large matrix that lies outside the heap. It comes in a few columns at a time, to meet the SIMD kernels. */
import { REAL_BYTES } from '../../../core/precision';
import { type Scalar, WIDTH, isZero } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand } from '../../../core/views';
import { copyVector, liesByRows } from '../../../kernels/copy';
import { addMatrixTimesVector, addOuterProduct } from '../../../kernels/matrix-vector';
import { onSimd } from '../../../kernels/simd';
import { close, heap, open, recover } from '../../../runtime/heap';
import { settings } from '../../../runtime/settings';
import { EVERYTHING } from '../../../staging/selection';
import { load, loadRun, store, storeRun } from '../../../staging/transfer';
import { applyBeta } from './beta';

/** A panel stays in the cache from its copy to its use. */
const PANEL_BYTES = 131072;
const PANEL_ROWS = 4096 / WIDTH;

export function paysToStream(a: MatrixOperand): boolean {
  const [rows, cols] = liesByRows(a) ? [a.cols, a.rows] : [a.rows, a.cols];
  return rows * WIDTH >= 48 && cols >= 16 && rows * cols * WIDTH >= 2048 && !onSimd(a) && settings.backend !== 'js';
}

/** y += alpha A x. Returns false, having done nothing, if there is no SIMD. */
export function addStreamedProduct(alpha: Scalar, a: MatrixOperand, x: VectorOperand, y: Vector): boolean {
  const isTransposed = liesByRows(a);
  return withCopies('gemv', x, y, (xCopy, yCopy) => {
    forEachPanel(isTransposed ? a.transposed() : a, true, (copy, i, j) => {
      const panel = a.conjugated ? copy.conjugate() : copy;
      const [bottom, right] = [i + panel.rows, j + panel.cols];
      if (isTransposed) addMatrixTimesVector(alpha, panel.transposed(), xCopy.slice(i, bottom), yCopy.slice(j, right));
      else addMatrixTimesVector(alpha, panel, xCopy.slice(j, right), yCopy.slice(i, bottom));
    });
    storeRun(yCopy.data, yCopy.offset, y.data, y.offset, y.stride, y.length, EVERYTHING);
  });
}

/** A = alpha x y^T + beta A, likewise. Should it have to start again, that is before the first panel is stored. */
export function updateStreamed(alpha: Scalar, x: VectorOperand, y: VectorOperand, beta: Scalar, a: Matrix): boolean {
  return withCopies('ger', x, y, (xCopy, yCopy) =>
    forEachPanel(a, !isZero(beta), (panel, i, j) => {
      applyBeta(beta, panel);
      addOuterProduct(alpha, xCopy.slice(i, i + panel.rows), yCopy.slice(j, j + panel.cols), panel);
      store(panel, a.data, a.at(i, j), WIDTH, a.colStride, EVERYTHING);
    }),
  );
}

function withCopies(name: string, x: VectorOperand, y: VectorOperand, run: (x: Vector, y: Vector) => void): boolean {
  try {
    open(name, 2 * PANEL_BYTES + (x.length + y.length) * WIDTH * REAL_BYTES);
    while (heap.simd) {
      try {
        run(onHeap(x), onHeap(y));
        return true;
      } catch (error) {
        recover(error);
      }
    }
    return false;
  } finally {
    close();
  }
}

function onHeap(x: VectorOperand): Vector {
  const copy = scratchVector(x.length);
  loadRun(x.data, x.offset, x.stride, copy.data, copy.offset, x.length, '');
  if (x.conjugated) copyVector(copy.conjugate(), copy);
  return copy;
}

/** Hands out the blocks of A as it is stored, each with the place of its first element. */
function forEachPanel(a: MatrixOperand, loads: boolean, use: (panel: Matrix, i: number, j: number) => void): void {
  const height = Math.ceil(a.rows / Math.ceil(a.rows / PANEL_ROWS));
  const room = scratchMatrix(height, Math.min(a.cols, Math.floor(PANEL_BYTES / (height * WIDTH * REAL_BYTES)) & -4));
  for (let i = 0; i < a.rows; i += height) {
    for (let j = 0; j < a.cols; j += room.cols) {
      const panel = room.block(0, 0, Math.min(height, a.rows - i), Math.min(room.cols, a.cols - j));
      if (loads) load(a.data, a.at(i, j), WIDTH, a.colStride, panel, '');
      use(panel, i, j);
    }
  }
}
