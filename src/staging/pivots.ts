/** The check of pivots that come in: none may lead outside the matrix, whose order is their number. */
import type { PivotKind } from '../core/declaration/signature';
import { type Label, reject } from '../runtime/refusal';

/** The index of the first pivot that is illegal, or -1. */
function firstBadPivot(pivots: Int32Array, kind: PivotKind): number {
  const n = pivots.length;
  const seen = kind === 'permutation' ? new Uint8Array(n + 1) : null;
  for (let i = 0; i < n; i++) {
    const pivot = pivots[i];
    if (pivot === 0 || Math.abs(pivot) > n || (seen && seen[pivot]++ !== 0)) return i;
    if (pivot > 0) continue;
    if (kind === 'rows' || ++i === n) return Math.min(i, n - 1);
    if (kind === 'pairs' ? pivots[i] !== pivot : pivots[i] >= 0 || pivots[i] < -n) return i;
  }
  return -1;
}

export function checkPivots(pivots: Int32Array, label: Label, kind: PivotKind): void {
  const index = firstBadPivot(pivots, kind);
  if (index < 0) return;
  const rows = `row numbers from 1 to ${pivots.length}`;
  const expected = {
    rows,
    permutation: `${rows}, each once`,
    pairs: `${rows}, or pairs of equal ones that are negated`,
    rook: `${rows}, or pairs of them that are negated`,
  };
  reject(label, `has ${pivots[index]} at index ${index}, must hold ${expected[kind]}`);
}
