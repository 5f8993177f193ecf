import { occupiedColumns } from '../../../aux/storage/ilalc';
import { QR_BLOCK } from '../../../core/blocking';
import { mark, release } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';

/** Up to so many rows, what a full block spends on its triangles costs more than its deeper products gain. */
const SHORT_REFLECTORS = 512;

/** The number of reflectors of this length that make a block. */
export function blockWidth(length: number): number {
  return length > SHORT_REFLECTORS ? QR_BLOCK : QR_BLOCK / 2;
}

/** Cuts the range from 0 to `count` into blocks, of which the last may be short. Each visit's scratch is freed. */
export function forEachBlock(
  count: number,
  width: number,
  forwards: boolean,
  visit: (start: number, end: number) => void,
): void {
  const blocks = Math.ceil(count / width);
  for (let step = 0; step < blocks; step++) {
    const start = (forwards ? step : blocks - 1 - step) * width;
    const level = mark();
    visit(start, Math.min(start + width, count));
    release(level);
  }
}

/** A tall panel down to its last row that is not zero, but at least square. Its reflectors touch no row under that. */
export function withoutZeroRows(panel: Matrix): Matrix {
  return panel.sliceRows(0, Math.max(panel.cols, occupiedColumns(panel.transposed())));
}
