import { type Grid, partOf, tabulate } from './grid';

/** A B, exactly. */
export function exactProduct(a: Grid<bigint>, b: Grid<bigint>): Grid<bigint> {
  const dot = (i: number, ofA: 're' | 'im', j: number, ofB: 're' | 'im'): bigint => {
    let sum = 0n;
    if (a[ofA] && b[ofB]) for (let k = 0; k < a.cols; k++) sum += partOf(a, i, k, ofA) * partOf(b, k, j, ofB);
    return sum;
  };
  return tabulate(a.rows, b.cols, a.im !== null || b.im !== null, (i, j, name) =>
    name === 're' ? dot(i, 're', j, 're') - dot(i, 'im', j, 'im') : dot(i, 're', j, 'im') + dot(i, 'im', j, 're'),
  );
}
