/**
 * Substitution that cannot overflow: a step that would is preceded by an exact scaling of the equations (Mikkelsen and
 * Karlsson, "Blocked algorithms for robust solution of triangular linear systems", 2018).
 */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import type { Band } from '../../../core/band';
import { exponent, powerOfTwo } from '../../../core/floats';
import { SINGLE, rounded } from '../../../core/precision';
import { ONE, abs1, conj, div, isZero, sub } from '../../../core/scalar';
import { mark, release, scratchDoubles } from '../../../core/scratch';
import type { Vector, VectorOperand } from '../../../core/views';
import { allFinite, largestPart } from '../../../kernels/norms';
import { dot } from '../../../kernels/vector';
import { offDiagonal } from '../../refinement/method/bands';
import type { Trans } from '../../refinement/method/system';
import type { Diag } from './factors';

/** Unknowns stay below 2^CEILING, which leaves callers room to add them up. */
const CEILING = SINGLE ? 102 : 969;
/** A division by 2^VANISHING makes any finite number zero. */
const VANISHING = SINGLE ? 280 : 2100;

export function hasRoom(x: Vector): boolean {
  return largestPart(x) < powerOfTwo(CEILING) && allFinite(x.asColumn());
}

/** A k for which both parts of any element of x are below 2^k; -Infinity for zeros, and NaN if x is not finite. */
function bitsOf(x: VectorOperand): number {
  const largest = largestPart(x);
  if (!allFinite(x.asColumn())) return NaN;
  return largest === 0 ? -Infinity : exponent(largest) + 1;
}

/**
 * x = s op(T)^-1 x; returns s. It goes by the rows of op(T). A scaling touches only the unknowns in the current row, and
 * the others catch up at the end, so that a band takes linear time.
 */
export function substituteWithGuards(trans: Trans, diag: Diag, t: Band, x: Vector): number {
  const n = x.length;
  const start = mark();
  const rows = offDiagonal(t);
  const asColumns = trans === 'N' ? rows.transposed() : rows;
  const isForwards = (t.below === 0) !== (trans === 'N');
  /** Element i of x has been divided by 2^shifts[i], and the equations by 2^shift. */
  const shifts = scratchDoubles(n).fill(0);
  let shift = 0;

  for (let step = 0; step < n; step++) {
    const i = isForwards ? step : n - 1 - step;
    const row = trans === 'C' ? asColumns.column(i).conjugate() : asColumns.column(i);
    const first = Math.min(asColumns.first(i), n);
    const [known, unknown] = [x.slice(first, first + row.length), x.slice(i, i + 1)];
    const shrink = (bits: number): void => {
      if (!(bits > 0)) return;
      shift += bits;
      shifts.fill(shift, first, first + row.length);
      scaleByPowerOfTwo(known.asColumn(), -bits);
      scaleByPowerOfTwo(unknown.asColumn(), -bits);
    };

    scaleDown(unknown, shift);
    if (!(abs1(sub(x.get(i), dot(row, known))) < powerOfTwo(CEILING))) {
      const productBits = bitsOf(row) + bitsOf(known) + exponent(2 * row.length + 1) + 1;
      shrink(Math.max(productBits, bitsOf(unknown)) + 1 - CEILING);
    }
    x.set(i, sub(x.get(i), dot(row, known)));

    const pivot = diag === 'U' ? ONE : trans === 'C' ? conj(t.get(i, i)) : t.get(i, i);
    if (isZero(pivot)) {
      // From here on x solves op(T) x = 0, and all that went before vanishes.
      shrink(VANISHING);
      x.set(i, ONE);
    } else if (diag === 'N') {
      shrink(bitsOf(unknown) - bitsOf(t.column(i, i, i + 1)) + 2 - CEILING);
      x.set(i, div(x.get(i), pivot));
    }
    shifts[i] = shift;
  }
  for (let i = 0; i < n; i++) scaleDown(x.slice(i, i + 1), shift - shifts[i]);
  release(start);
  return rounded(powerOfTwo(-shift));
}

function scaleDown(x: Vector, bits: number): void {
  scaleByPowerOfTwo(x.asColumn(), -Math.min(bits, VANISHING));
}
