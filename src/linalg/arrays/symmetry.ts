import { type Dense, TILE, epsilonOf, largestPart, widthOf } from './dense';

/** How many roundings of its largest element a matrix of order 1 may be from symmetric; a larger one, n times more. */
const ROUNDINGS = 32;

/** Refuses a square matrix that is not Hermitian, or with `conjugates` false symmetric, to rounding. */
export function expectHermitian(name: string, a: Dense, conjugates = true): void {
  const { dtype, rows: n, data } = a;
  const [width, sign] = [widthOf(dtype), conjugates ? 1 : -1];
  let [largest, row, col] = [0, 0, 0];
  for (let top = 0; top < n; top += TILE) {
    for (let j = top; j < n; j++) {
      for (
        let i = top, bottom = Math.min(top + TILE, j + 1), x = width * (i + j * n), y = width * (j + i * n);
        i < bottom;
        i++, x += width, y += width * n
      ) {
        const gap =
          width === 2
            ? Math.abs(data[x] - data[y]) + Math.abs(data[x + 1] + sign * data[y + 1])
            : Math.abs(data[x] - data[y]);
        if (gap > largest) [largest, row, col] = [gap, i, j];
      }
    }
  }
  if (largest === 0 || largest <= ROUNDINGS * (n + 2) * epsilonOf(dtype) * largestPart(a)) return;
  const kind = width === 2 && conjugates ? 'Hermitian' : 'symmetric';
  const flaw =
    row === col
      ? `${name}[${row}, ${row}] is not real`
      : `${name}[${row}, ${col}] and ${name}[${col}, ${row}] are off by ${largest}`;
  throw new RangeError(`${name} is not ${width === 1 && conjugates ? 'symmetric (Hermitian)' : kind}: ${flaw}`);
}
