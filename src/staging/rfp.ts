/** Rectangular full packed storage, staged as a dense triangle. */
import { fullTriangle } from '../core/band';
import { scratchMatrix, scratchVector } from '../core/scratch';
import type { Matrix } from '../core/views';
import { copyRfp } from '../kernels/rfp';
import type { Numbers } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { blank } from './bands';
import { stagedVector, storeVector } from './operands';
import { type Contents, LOADED, type Selection } from './selection';

type Uplo = 'U' | 'L';

export function stagedRfp(array: Numbers, n: number, uplo: Uplo, transr: string, as: Contents, label: Label): Matrix {
  const a = blank(scratchMatrix(n, n), as);
  if (as === LOADED)
    copyRfp(false, uplo, transr, fullTriangle(uplo, a), stagedVector(array, (n * (n + 1)) / 2, 1, as, label));
  return a;
}

export function storeRfp(a: Matrix, array: Numbers, uplo: Uplo, transr: string, what: Selection): void {
  const rectangle = scratchVector((a.cols * (a.cols + 1)) / 2);
  copyRfp(true, uplo, transr, fullTriangle(uplo, a), rectangle);
  storeVector(rectangle, array, 1, what);
}
