import { mark, release } from '../../../core/scratch';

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
