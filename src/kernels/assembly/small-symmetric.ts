// A small symmetric eigenproblem: its QR iteration alone, and in d its three kernels in a row.
import { COMPLEX } from './shared/build';
import { REAL_BYTES, bytes } from './shared/lanes';
import { reduceFrom } from './hermitian';
import { applyReflectors } from './hessenberg';
import { diagonalize } from './wilkinson';

export { diagonalize } from './wilkinson';

/**
 * All of dsyev for a triangle of A, with room for 2 n^2 + 4 n + 4 doubles. Returns false, with A as it was, if one of the
 * steps gives up. An upper triangle is reduced as a lower one in reverse order.
 */
// prettier-ignore
export function solveSymmetric(
  n: i32, upper: bool, aAt: i32, aCol: i32, wAt: i32, lowerAt: i32, least: f64, patience: i32,
): bool {
  if (COMPLEX || REAL_BYTES !== 8) return false;
  const zAt = lowerAt + n * n, tauAt = zAt + n * n, eAt = tauAt + n, spareAt = eAt + n, last = n - 1;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      move(upper ? aAt + last - i + (last - j) * aCol : aAt + i + j * aCol, lowerAt + i + j * n);
      store<f64>(bytes(zAt + i + j * n), <f64>i32(i === j));
    }
  }
  if (reduceFrom(0, n, lowerAt, n, tauAt, spareAt, least) < last) return false;
  for (let j = 0, at = lowerAt; j < n; j++, at += n + 1) {
    move(at, wAt + (upper ? last - j : j));
    if (j < last) move(at + 1, eAt + (upper ? last - 1 - j : j));
  }
  if (!diagonalize(n, bytes(wAt), bytes(eAt), zAt, n, n, patience)) return false;
  applyReflectors(n, upper, lowerAt, 1, n, tauAt, zAt, n, n, spareAt);
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) move(zAt + i + j * n, aAt + i + j * aCol);
  return true;
}

function move(from: i32, to: i32): void {
  store<f64>(bytes(to), load<f64>(bytes(from)));
}
