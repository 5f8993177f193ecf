/**
 * Rectangular full packed storage (Gustavson, Wasniewski, Dongarra and Langou). The longer half of a triangle's columns
 * lies in a rectangle as it is, and the adjoint of the rest fills the corner that they leave free.
 */
import { scratchMatrix } from '../core/scratch';
import type { Matrix } from '../core/views';
import { copyVector } from '../kernels/copy';
import type { Numbers } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { blank } from './bands';
import { stagedMatrix, storeMatrix } from './operands';
import { type Contents, LOADED, type Selection } from './selection';

type Uplo = 'U' | 'L';

export function stagedRfp(array: Numbers, n: number, uplo: Uplo, transr: string, as: Contents, label: Label): Matrix {
  const a = blank(scratchMatrix(n, n), as);
  const [rows, cols] = rectangleShape(n, transr);
  if (as === LOADED) exchange(stagedMatrix(array, rows, cols, rows, as, label), a, uplo, transr, false);
  return a;
}

export function storeRfp(a: Matrix, array: Numbers, uplo: Uplo, transr: string, what: Selection): void {
  const [rows, cols] = rectangleShape(a.cols, transr);
  const rectangle = scratchMatrix(rows, cols);
  exchange(rectangle, a, uplo, transr, true);
  storeMatrix(rectangle, array, rows, what);
}

function rectangleShape(n: number, transr: string): [rows: number, cols: number] {
  const [long, short] = [n | 1, (n + 1) >> 1];
  return transr === 'N' ? [long, short] : [short, long];
}

/** Copies the triangle of A into the rectangle, or out of it. */
function exchange(stored: Matrix, a: Matrix, uplo: Uplo, transr: string, packs: boolean): void {
  const n = a.cols;
  const rectangle = transr === 'N' ? stored : stored.transposed();
  const [kept, folded] = [rectangle.cols, n - rectangle.cols];
  for (let j = 0; j < n; j++) {
    const column = uplo === 'U' ? a.column(j, 0, j + 1) : a.column(j, j);
    const isKept = uplo === 'U' ? j >= folded : j < kept;
    const line =
      uplo === 'U'
        ? isKept
          ? rectangle.column(j - folded, 0, j + 1)
          : rectangle.row(folded + 1 + j, 0, j + 1)
        : isKept
          ? rectangle.column(j, j + rectangle.rows - n)
          : rectangle.row(j - kept, j - folded);
    const [from, to] = packs ? [column, line] : [line, column];
    copyVector(isKept === (transr === 'N') ? from : from.conjugate(), to);
  }
}
