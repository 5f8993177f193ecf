/** Where each kind of storage keeps element (i, j), in elements and counted from 0. It shares nothing with the library. */

export const isInPart = (part: string, i: number, j: number) =>
  part === 'U' ? i <= j : part === 'L' ? i >= j : part !== 'H' || i <= j + 1;

export const packedPlace = (uplo: string, n: number, i: number, j: number) =>
  uplo === 'U' ? i + (j * (j + 1)) / 2 : i + (j * (2 * n - j - 1)) / 2;

/** `above` is the row of the array that holds the diagonal. */
export const bandPlace = (above: number, ld: number, i: number, j: number) => above + i - j + j * ld;

/** The place, and whether the element is conjugated there. */
export function rfpPlace(transr: string, uplo: string, n: number, i: number, j: number): [number, boolean] {
  const [low, high, even] = [Math.floor(n / 2), Math.ceil(n / 2), 1 - (n % 2)];
  const isFolded = uplo === 'U' ? j < low : j >= high;
  const upper = isFolded ? [low + 1 + j, i] : [i, j - low];
  const [row, col] = uplo === 'U' ? upper : isFolded ? [j - high, i - high + 1 - even] : [i + even, j];
  return transr === 'N' ? [row + col * (n + even), isFolded] : [col + row * high, !isFolded];
}
