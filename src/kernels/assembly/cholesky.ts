import { SINGLY, WIDTH, bytes, get, getIm, getRe, pair, put, zero } from './shared/lanes';
import { addColumns } from './matrix-vector';
import { axpy, scaleReal } from './vector';

const PANEL: i32 = 4;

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

/** Returns the same for a band. It needs room for a panel at `spareAt`. */
export function factorBandColumns(n: i32, below: i32, diagonal: i32, aCol: i32, spareAt: i32): i32 {
  let j = 0;
  // The columns of a panel end in different rows. In a copy that zeros fill up, they update the others together.
  for (; below >= 2 * PANEL && j + PANEL <= n; j += PANEL, diagonal += PANEL * (WIDTH + aCol)) {
    const height = min(below + PANEL, n - j),
      ld = height * WIDTH;
    for (let k = 0; k < PANEL; k++) {
      const stored = min(below + 1, height - k);
      move(stored, diagonal + k * (WIDTH + aCol), spareAt + k * (WIDTH + ld));
      for (let i = k + stored; i < height; i++) put(bytes(spareAt + i * WIDTH + k * ld), zero(), SINGLY);
    }
    const failure = factorColumns(height, PANEL, spareAt, ld);
    for (let k = 0; k < PANEL; k++)
      move(min(below + 1, height - k), spareAt + k * (WIDTH + ld), diagonal + k * (WIDTH + aCol));
    if (failure > 0) return j + failure;
    for (let k = PANEL; k < height; k++) {
      const row = spareAt + k * WIDTH;
      addColumns(height - k, PANEL, -1, 0, row, ld, 1, row, ld, -1, diagonal + k * (WIDTH + aCol));
    }
  }
  for (; j < n; j++, diagonal += WIDTH + aCol) {
    const height = min(below + 1, n - j);
    if (!divideByRoot(height, diagonal)) return j + 1;
    for (let k = 1; k < height; k++) {
      const x = diagonal + k * WIDTH;
      axpy(height - k, -getRe(bytes(x)), getIm(bytes(x)), x, WIDTH, 1, x + k * aCol, WIDTH);
    }
  }
  return 0;
}

function move(n: i32, fromAt: i32, toAt: i32): void {
  for (let i = 0; i < n; i++) put(bytes(toAt + i * WIDTH), get(bytes(fromAt + i * WIDTH), SINGLY), SINGLY);
}
