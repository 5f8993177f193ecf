import { SINGLY, WIDTH, bytes, getIm, getRe, pair, put } from './shared/lanes';
import { addColumns } from './matrix-vector';
import { axpy, scaleReal } from './vector';

/** Divides a column by the root of its first element. False if that is not positive. */
function divideByRoot(n: i32, at: i32): bool {
  const pivot = getRe(bytes(at));
  put(bytes(at), pair(pivot > 0 ? sqrt(pivot) : pivot, 0), SINGLY);
  if (pivot > 0) scaleReal(n - 1, 1 / getRe(bytes(at)), at + WIDTH, WIDTH);
  return pivot > 0;
}

/** Returns 0, or the column, counted from 1, whose pivot is not positive. */
export function factorColumns(rows: i32, cols: i32, aAt: i32, aCol: i32): i32 {
  for (let j = 0; j < cols; j++) {
    const row = aAt + j * WIDTH,
      diagonal = row + j * aCol;
    addColumns(rows - j, j, -1, 0, row, aCol, 1, row, aCol, -1, diagonal);
    if (!divideByRoot(rows - j, diagonal)) return j + 1;
  }
  return 0;
}

export function factorBandColumns(n: i32, below: i32, diagonal: i32, aCol: i32): i32 {
  for (let j = 0; j < n; j++, diagonal += WIDTH + aCol) {
    const height = min(below + 1, n - j);
    if (!divideByRoot(height, diagonal)) return j + 1;
    for (let k = 1; k < height; k++) {
      const x = diagonal + k * WIDTH;
      axpy(height - k, -getRe(bytes(x)), getIm(bytes(x)), x, WIDTH, 1, x + k * aCol, WIDTH);
    }
  }
  return 0;
}
