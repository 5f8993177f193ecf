/** Joins the SVDs of two halves through the row between them. */
import { gemm } from '../../../../blas/level3/gemm';
import { real } from '../../../../core/precision';
import { mark, release, scratchDoubles, scratchIntegers, scratchRealMatrix } from '../../../../core/real-scratch';
import { MERGE_COLUMNS } from '../../../../core/tuning';
import type { RealMatrix } from '../../../../core/views';
import { copyVector } from '../../../../kernels/copy';
import { secularPair } from '../../../../kernels/secular';
import { rotateReal, scaleReal } from '../../../../kernels/vector';
import { normalizeBidiagonal, scaleValues } from '../bidiagonal/bidiagonal';
import { Givens } from '../../../../aux/rotations/method/givens';
import type { CompactForm } from './compact-form';
import { type ColumnRotation, type Deflation, deflate } from './deflation';
import { type SecularSolution, nearerPole, solveSecularEquation } from './secular';

/** The vectors of two halves side by side: the columns up to `middle` are zero from row `split` on, the others above. */
export interface Halves {
  middle: number;
  split: number;
  u: RealMatrix | null;
  v: RealMatrix;
}

const UPPER = 1;
const LOWER = 2;

/**
 * The halves' values are in d, and z is the row between them in their bases, with one more element if the matrix has one
 * more column. The new values and vectors take the places of the old, in no order. Returns false on failure.
 */
export function merge(d: Float64Array, z: Float64Array, halves: Halves, compact: CompactForm | null): boolean {
  const { middle, u, v } = halves;
  const n = d.length;
  d[middle] = 0;
  const undo = normalizeBidiagonal({ d, e: z });

  // The two halves' null vectors give one with a share of z, and one without.
  const givens = new Givens();
  z[middle] = givens.make(z[middle], z.length > n ? z[n] : 0);
  const nullRotation = { x: middle, y: n, c: givens.c, s: givens.s };
  if (z.length > n) rotate(v, nullRotation);
  else real(scaleReal)(givens.c, v.column(middle));

  const deflation = deflate(d, z, middle);
  const solution = solveSecularEquation(deflation.poles, deflation.z);
  if (!solution) return false;
  for (const rotation of deflation.rotations) {
    rotate(v, rotation);
    if (u) rotate(u, rotation);
  }
  combineVectors(halves, deflation, solution);
  compact?.addMerge(nullRotation, deflation, solution);

  deflation.kept.forEach(
    (j, i) => (d[j] = Math.sqrt(nearerPole(solution, i) * nearerPole(solution, i) + solution.offsets[i])),
  );
  // Alone, this value is exact, however small.
  if (deflation.kept.length === 1) d[middle] = z[middle];
  scaleValues(d, undo);
  return true;
}

function rotate(a: RealMatrix, { x, y, c, s }: ColumnRotation): void {
  real(rotateReal)(a.column(x), a.column(y), c, s);
}

/** An order of the kept columns in which those that are zero below come first, and those that are zero above last. */
interface Grouping {
  slots: Int32Array;
  lowerStart: number;
  upperEnd: number;
}

function groupByZeros({ middle, v }: Halves, { kept, rotations }: Deflation): Grouping {
  const reach = scratchIntegers(v.cols).fill(UPPER, 0, middle).fill(LOWER, middle);
  reach[middle] = UPPER | LOWER;
  for (const { x, y } of rotations) reach[x] |= reach[y];
  const slots = scratchIntegers(kept.length);
  let next = 0;
  const [lowerStart, upperEnd] = [UPPER, UPPER | LOWER, LOWER].map((group) => {
    for (let i = 0; i < kept.length; i++) if (reach[kept[i]] === group) slots[i] = next++;
    return next;
  });
  return { slots, lowerStart, upperEnd };
}

/** Multiplies the kept columns by the singular vectors of the secular problem, without the products by zero. */
export function combineVectors(halves: Halves, deflation: Deflation, solution: SecularSolution): void {
  const { split, u, v } = halves;
  const { kept } = deflation;
  const k = kept.length;
  const { slots, lowerStart, upperEnd } = groupByZeros(halves, deflation);
  const sides = (u ? [v, u] : [v]).map((vectors) => {
    const old = scratchRealMatrix(vectors.rows, k);
    kept.forEach((j, i) => real(copyVector)(vectors.column(j), old.column(slots[i])));
    return { vectors, old };
  });

  for (let first = 0; first < k; first += MERGE_COLUMNS) {
    const start = mark();
    const count = Math.min(MERGE_COLUMNS, k - first);
    const small = secularVectors(solution, slots, first, count);
    sides.forEach(({ vectors, old }, side) => {
      const product = scratchRealMatrix(old.rows, count);
      real(gemm)(
        1,
        old.block(0, 0, split, upperEnd),
        small[side].sliceRows(0, upperEnd),
        0,
        product.sliceRows(0, split),
      );
      real(gemm)(1, old.from(split, lowerStart), small[side].from(lowerStart, 0), 0, product.from(split, 0));
      for (let i = 0; i < count; i++) real(copyVector)(product.column(i), vectors.column(kept[first + i]));
    });
    release(start);
  }
}

function secularVectors(solution: SecularSolution, slots: Int32Array, first: number, count: number): RealMatrix[] {
  const k = slots.length;
  const row = { poles: scratchDoubles(k), z: scratchDoubles(k), spare: scratchDoubles(k + 1), zero: slots[0] };
  for (let j = 0; j < k; j++) {
    row.poles[slots[j]] = solution.poles[j];
    row.z[slots[j]] = solution.z[j];
  }
  const [right, left] = [scratchRealMatrix(k, count), scratchRealMatrix(k, count)];
  for (let i = 0; i < count; i++)
    secularPair(row, nearerPole(solution, first + i), solution.offsets[first + i], right, left, i);
  return [right, left];
}
