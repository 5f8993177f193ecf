/** The tall-skinny QR of an m x n matrix takes mb rows first, and then mb - n at a time under the n rows of R. */
import { forEachBlock } from '../../qr/method/blocks';

/** There is one block unless n < mb < m. */
export function rowBlockCount(m: number, n: number, mb: number): number {
  return n < mb && mb < m ? Math.ceil((m - n) / (mb - n)) : 1;
}

/** Visits the rows of each block but the first, with the first of the n columns of T that go with them. */
export function forEachLaterBlock(
  m: number,
  n: number,
  mb: number,
  forwards: boolean,
  visit: (start: number, end: number, column: number) => void,
): void {
  forEachBlock(m - mb, mb - n, forwards, (i, end) => visit(mb + i, mb + end, n * (1 + i / (mb - n))));
}
