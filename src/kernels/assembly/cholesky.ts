import { SINGLY, WIDTH, bytes, getRe, pair, put } from './shared/lanes';
import { addColumns } from './matrix-vector';
import { scaleReal } from './vector';

/** Returns 0, or the column, counted from 1, whose pivot is not positive. */
export function factorColumns(rows: i32, cols: i32, aAt: i32, aCol: i32): i32 {
  for (let j = 0; j < cols; j++) {
    const row = aAt + j * WIDTH,
      diagonal = row + j * aCol;
    addColumns(rows - j, j, -1, 0, row, aCol, 1, row, aCol, -1, diagonal);
    const pivot = getRe(bytes(diagonal));
    put(bytes(diagonal), pair(pivot > 0 ? sqrt(pivot) : pivot, 0), SINGLY);
    if (!(pivot > 0)) return j + 1;
    scaleReal(rows - j - 1, 1 / getRe(bytes(diagonal)), diagonal + WIDTH, WIDTH);
  }
  return 0;
}
