import { exchange } from './shared/elements';
import { SINGLY, bytes } from './shared/lanes';

/**
 * Exchanges `count` rows, from `first` on in steps of `direction`, with those that the integers at the address `pivots`
 * name. Rows count from 1. Two columns at a time stay in cache.
 */
export function interchangeRows(
  cols: i32,
  aAt: i32,
  aRow: i32,
  aCol: i32,
  first: i32,
  count: i32,
  direction: i32,
  pivots: i32,
  pivotStep: i32,
): void {
  const step = bytes(aRow),
    ld = bytes(aCol);
  for (let a = bytes(aAt) - step; cols > 0; cols -= 2, a += 2 * ld) {
    for (
      let left = count, x = a + first * step, at = pivots;
      left > 0;
      left--, x += direction * step, at += pivotStep
    ) {
      const y = a + load<i32>(at) * step;
      exchange(x, y, SINGLY);
      if (cols > 1) exchange(x + ld, y + ld, SINGLY);
    }
  }
}
