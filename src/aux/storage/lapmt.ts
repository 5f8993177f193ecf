import { routine } from '../../core/routine';
import { SHORT_LOOP } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { liesByRows } from '../../kernels/copy';
import { gatherByMoves } from '../../kernels/permutation';
import { onSimd } from '../../kernels/simd';
import { swap } from '../../kernels/vector';

type Permutation = ArrayLike<number>;

/** Column j becomes what column order[j] was. Indices count from `base`. */
export function gatherColumns(a: Matrix, order: Permutation, base = 0): void {
  permute(a, order, base, true);
}

/** The inverse: column j moves to order[j]. */
export function scatterColumns(a: Matrix, order: Permutation, base = 0): void {
  permute(a, order, base, false);
}

/** Without SIMD, exchanges cost more than to move each element once, through a spare column. */
function permute(a: Matrix, order: Permutation, base: number, gather: boolean): void {
  if (onSimd(a) || a.rows <= SHORT_LOOP || liesByRows(a)) return followCycles(a, order, base, gather);
  const sources = new Int32Array(a.cols);
  for (let j = 0; j < a.cols; j++) {
    if (gather) sources[j] = order[j] - base;
    else sources[order[j] - base] = j;
  }
  gatherByMoves(a, sources);
}

function followCycles(a: Matrix, order: Permutation, base: number, gather: boolean): void {
  const placed = new Uint8Array(a.cols);
  for (let first = 0; first < a.cols; first++) {
    if (placed[first]) continue;
    for (let j = first, next = order[j] - base; next !== first; j = next, next = order[j] - base) {
      swap(a.column(gather ? j : first), a.column(next));
      placed[next] = 1;
    }
  }
}

export function isPermutation(k: Permutation, n: number): boolean {
  const seen = new Uint8Array(n);
  // An index that is out of range or no integer finds undefined.
  for (let j = 0; j < n; j++) if (seen[k[j] - 1]++ !== 0) return false;
  return true;
}

routine({ s: 'slapmt', d: 'dlapmt', c: 'clapmt', z: 'zlapmt' }, 'Permutes the columns of a matrix.')
  .boolean('forwrd', 'If true, column k(j) moves to j; if false, column j moves to k(j).')
  .count('m', 'Rows of X.')
  .count('n', 'Columns of X.')
  .matrix('x', 'ldx', 'inout', ({ m, n }) => [m, n], 'X; afterwards permuted.', { lenient: true })
  .integers('k', 'inout', ({ n }) => n, 'The permutation, counted from 1. It is the same afterwards.')
  .require('k', ({ k, n }) => isPermutation(k, n), 'a permutation of 1 to n')
  .skips(({ n }) => n <= 1)
  .inPlace()
  .runs(({ forwrd, x, k }) => (forwrd ? gatherColumns(x, k, 1) : scatterColumns(x, k, 1)));
