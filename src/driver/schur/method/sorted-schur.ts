import { timesPowerOfTwo } from '../../../core/floats';
import { scratchIntegers, scratchRealVector } from '../../../core/real-scratch';
import { COMPLEX } from '../../../core/scalar';
import type { Matrix, SplitVector } from '../../../core/views';
import { undoPermutation } from '../../../lapack/schur/gebak';
import { gebal } from '../../../lapack/schur/gebal';
import { readEigenvalues } from '../../../lapack/schur/method/blocks';
import { enterSafeRange, leaveSafeRange } from '../../../lapack/schur/method/range';
import { type Sense, trsen } from '../../../lapack/schur/trsen';
import { rescaleEigenvalues, schurForm } from './schur-form';

type Select = (re: number, im: number) => boolean;

export interface SortedSchur {
  sdim: number;
  rconde: number | undefined;
  rcondv: number | undefined;
  info: number;
}

/** The Schur form of A, with the selected eigenvalues first. All columns are contiguous. */
export function sortedSchur(
  select: Select | null,
  sense: Sense,
  a: Matrix,
  w: SplitVector,
  z: Matrix | null,
): SortedSchur {
  const n = a.rows;
  const results: SortedSchur = { sdim: 0, rconde: undefined, rcondv: undefined, info: 0 };
  if (n === 0) return results;
  const k = enterSafeRange(a);
  const balancing = gebal('P', a, scratchRealVector(n));
  const failure = (results.info = schurForm(true, a, balancing, w, z));
  rescaleEigenvalues(w, k, balancing, failure);
  if (select && failure === 0) {
    const { m, s, sep, info } = trsen(sense, answers(select, w), a, z);
    Object.assign(results, { sdim: m, rconde: s, rcondv: sep && timesPowerOfTwo(sep, k), info: info && n + 1 });
  }
  if (z) undoPermutation(balancing, z);
  leaveSafeRange(a, z, 0, failure, n, k);
  if (failure > 0) return results;
  readEigenvalues(a, w);
  return !COMPLEX && select && results.info === 0 ? { ...results, ...recount(answers(select, w), w) } : results;
}

function answers(select: Select, w: SplitVector): Int32Array {
  const flags = scratchIntegers(w.re.length);
  for (let i = 0; i < flags.length; i++) flags[i] = Number(select(w.re.get(i), w.im.get(i)));
  return flags;
}

/** Exchanges of real blocks change their eigenvalues a little, and perhaps the answers. */
function recount(flags: Int32Array, w: SplitVector): { sdim: number; info: number } {
  let sdim = 0;
  let info = 0;
  for (let k = 0, order = 1; k < flags.length; k += order) {
    order = w.im.get(k) === 0 ? 1 : 2;
    if (!flags[k] && !flags[k + order - 1]) continue;
    if (sdim < k) info = flags.length + 2;
    sdim += order;
  }
  return { sdim, info };
}
