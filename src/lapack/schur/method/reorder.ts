/** Exchanges of the diagonal blocks of a Schur form. Nothing under the blocks is read, and no scratch is needed. */
import { ULP } from '../../../core/precision';
import { COMPLEX, ZERO, conj, re, scalar, sub } from '../../../core/scalar';
import { type Matrix, matrixAt } from '../../../core/views';
import { lartg } from '../../../kernels/rotation';
import { ShortReflector } from '../../../kernels/short-reflector';
import { rotateColumns } from '../../../kernels/vector';
import { blockBefore, blockFrom, standardizeBlock } from './blocks';
import { LEAST, sizeOfBlock, smallSylvester } from './small-sylvester';

/** Where an exchange is tried before it is made. */
const trial: Matrix = matrixAt(new Float64Array(16), 0, 4, 4, 1, 4);
const reflectors: ShortReflector[] = [new ShortReflector(), new ShortReflector()];

/** Exchanges the blocks of the orders m and n from row k on. Returns false, with nothing changed, if that is not stable. */
export function exchangeBlocks(t: Matrix, q: Matrix | null, k: number, m: number, n: number): boolean {
  if (COMPLEX || m + n === 2) return exchangeElements(t, q, k);
  const order = m + n;
  for (let j = 0; j < order; j++) {
    for (let i = 0; i < order; i++) trial.set(i, j, j < m && i >= m ? ZERO : t.get(k + i, k + j));
  }
  if (!tryExchange(m, n)) return false;
  // An eigenvalue that stands alone keeps its bits.
  if (n === 1) trial.set(0, 0, t.get(k + m, k + m));
  if (m === 1) trial.set(n, n, t.get(k, k));
  for (let j = 0; j < order; j++) {
    for (let i = 0; i < Math.min(j + 2, order); i++) t.set(k + i, k + j, j < n && i >= n ? ZERO : trial.get(i, j));
  }
  for (let j = 0; j < n; j++) {
    reflectors[j].fromLeft(t, k + j, k + order, t.cols);
    reflectors[j].fromRight(t, k + j, 0, k);
    if (q) reflectors[j].fromRight(q, k + j, 0, q.rows);
  }
  if (n === 2) standardizeBlock(t, q, k, true);
  if (m === 2) standardizeBlock(t, q, k + n, true);
  return true;
}

/** The rotation whose first column is the eigenvector of the second element. */
function exchangeElements(t: Matrix, q: Matrix | null, k: number): boolean {
  const first = t.get(k, k);
  const second = t.get(k + 1, k + 1);
  const { c, s } = lartg(t.get(k, k + 1), sub(second, first));
  rotateColumns(t.transposed(), k, k + 1, c, s, k + 2);
  rotateColumns(t, k, k + 1, c, conj(s), 0, k);
  if (q) rotateColumns(q, k, k + 1, c, conj(s));
  t.set(k, k, second);
  t.set(k + 1, k + 1, first);
  return true;
}

/**
 * After Bai and Demmel (Linear Algebra Appl. 186, 1993): if A X - X B = scale C, then (-X; scale I) spans the invariant
 * subspace of [A C; 0 B] that belongs to B, and the reflectors of its QR factorization bring B to the top.
 */
function tryExchange(m: number, n: number): boolean {
  const order = m + n;
  const { x } = smallSylvester;
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) x[i + m * j] = -re(trial.get(i, m + j));
  const least = Math.max(ULP * Math.max(sizeOfBlock(trial, 0, m), sizeOfBlock(trial, m, n)), LEAST);
  const scale = smallSylvester.solve(trial, 0, m, -1, trial, m, n, least);
  const first = reflectors[0];
  first.make(m + 1, scalar(x[0]), scalar(m === 2 ? x[1] : scale), scalar(m === 2 ? scale : 0));
  if (n === 2) {
    const next = m === 2 ? x[3] : 0;
    const weight = first.tauRe * (x[m] + first.v1Re * next);
    const x0 = scalar(next - weight * first.v1Re);
    reflectors[1].make(m + 1, x0, scalar(m === 2 ? -weight * first.v2Re : scale), scalar(m === 2 ? scale : 0));
  }
  const tolerance = Math.max(10 * ULP * sizeOfBlock(trial, 0, order), LEAST);
  for (let j = 0; j < n; j++) {
    reflectors[j].fromLeft(trial, j, 0, order);
    reflectors[j].fromRight(trial, j, 0, order);
  }
  for (let j = 0; j < n; j++) {
    for (let i = n; i < order; i++) if (Math.abs(re(trial.get(i, j))) > tolerance) return false;
  }
  return true;
}

/**
 * Moves the block of this order from row k until it starts at row `goal`. Returns the row where it then starts, which
 * is not the goal if an exchange was refused.
 */
export function moveBlock(t: Matrix, q: Matrix | null, k: number, order: number, goal: number): number {
  const isUpward = goal < k;
  while (isUpward ? k > goal : k < goal) {
    if (order > blockFrom(t, k)) return moveHalves(t, q, k, goal);
    const other = isUpward ? blockBefore(t, k) : blockFrom(t, k + order);
    if (!(isUpward ? exchangeBlocks(t, q, k - other, other, order) : exchangeBlocks(t, q, k, order, other))) break;
    k += isUpward ? -other : other;
  }
  return k;
}

/** On its way a pair of eigenvalues may become real. Its two halves then go on side by side. */
function moveHalves(t: Matrix, q: Matrix | null, k: number, goal: number): number {
  const leader = goal < k ? 0 : 1;
  const reached = moveBlock(t, q, k + leader, 1, goal + leader) - leader;
  return moveBlock(t, q, k + 1 - leader, 1, reached + 1 - leader) - (1 - leader);
}
