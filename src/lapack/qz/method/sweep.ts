import { COMPLEX } from '../../../core/scalar';
import { type Bulge, chaseBulge } from '../../../kernels/pencil-bulge';
import type { Equivalence } from './equivalence';
import type { ShiftSource, Shifts } from './shifts';

/** The rows from one bulge of a chain to the next. */
const SPACING = COMPLEX ? 2 : 3;

/** One bulge through an unreduced block that lies inside the window. */
export function sweep(pencil: Equivalence, source: ShiftSource, shifts: Shifts, first: number, end: number): void {
  first = source.entrance(first, end, shifts);
  pencil.reserve(end - first);
  chaseBulge(pencil, { first, end, column: source.firstColumn(first, shifts) }, first, end - 1);
}

/**
 * A chain of small bulges, which moves by its own length through one window after another (Kagstrom and Kressner,
 * "Multishift variants of the QZ algorithm with aggressive early deflation").
 */
export function multishiftSweep(
  pencil: Equivalence,
  source: ShiftSource,
  shifts: Shifts[],
  first: number,
  end: number,
): void {
  const length = SPACING * shifts.length;
  const bulges: Bulge[] = [];
  for (let lead = first; lead - length + SPACING < end - 1; lead += length) {
    pencil.focus(Math.max(first, lead - length + SPACING), Math.min(end, lead + length + 2));
    shifts.forEach((shift, k) => {
      const from = Math.max(first, lead - SPACING * k);
      const to = Math.min(end - 1, lead + length - SPACING * k);
      if (from >= to) return;
      bulges[k] ??= { first, end, column: source.firstColumn(first, shift) };
      pencil.reserve(to - from);
      chaseBulge(pencil, bulges[k], from, to);
    });
  }
  pencil.flush();
}
