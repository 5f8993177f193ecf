import { blockBefore, blockFrom } from '../../schur/method/blocks';
import { REORDERING_WINDOW } from '../tuning';
import { Equivalence } from './equivalence';
import { exchangeBlocks } from './exchange';
import { type Pencil, selectedBlocks } from './pencil';

/**
 * Moves the block of `size` rows at row j until it starts at `target`, or has passed it by a row. Returns its row, which
 * falls short if an exchange is refused. A pair that turns out real on the way moves on as one.
 */
export function moveBlock(pencil: Equivalence, j: number, size: number, target: number): number {
  const n = pencil.a.rows;
  const isDown = j < target;
  while (isDown ? j < target && j + size < n : j > target) {
    const other = isDown ? blockFrom(pencil.a, j + size) : blockBefore(pencil.a, j);
    const start = isDown ? j : j - other;
    const end = start + size + other;
    if (start < pencil.start || end > pencil.end || pencil.end - pencil.start > REORDERING_WINDOW) {
      if (isDown) pencil.focus(start, Math.min(n, start + REORDERING_WINDOW));
      else pencil.focus(Math.max(0, end - REORDERING_WINDOW), end);
    }
    if (!exchangeBlocks(pencil, start, isDown ? size : other, isDown ? other : size)) break;
    j += isDown ? other : -other;
  }
  return j;
}

/** Moves the selected blocks to the top, in their order. False if an exchange is refused. */
export function moveSelected(form: Pencil, select: Int32Array): boolean {
  const pencil = new Equivalence(form);
  let placed = 0;
  const isDone = selectedBlocks(form.a, select).every((j) => {
    const size = blockFrom(form.a, j);
    const target = placed;
    placed += size;
    return moveBlock(pencil, j, size, target) === target;
  });
  pencil.flush();
  return isDone;
}
