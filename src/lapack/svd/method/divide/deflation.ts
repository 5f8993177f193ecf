import { copySign } from '../../../../core/floats';
import { EPS, rounded } from '../../../../core/precision';
import { scratchDoubles } from '../../../../core/real-scratch';
import { Givens } from '../../../../aux/rotations/method/givens';
import { sortedBy } from './sorting';

/** Columns x and y became c x + s y and c y - s x. */
export interface ColumnRotation {
  x: number;
  y: number;
  c: number;
  s: number;
}

export interface Deflation {
  /** To be applied in this order, to U and to V. */
  rotations: ColumnRotation[];
  /** The columns that take part in the secular equation, by increasing pole. */
  kept: number[];
  poles: Float64Array;
  z: Float64Array;
}

/** Beside a largest element of about 1. */
const TOLERANCE = 8 * EPS;

/**
 * In diag(d) with z as its row `middle`, a column is already a singular pair if its z is negligible; and of two with
 * nearly the same d, a rotation makes one so.
 */
export function deflate(d: Float64Array, z: Float64Array, middle: number): Deflation {
  const candidates: number[] = [];
  for (let j = 0; j < d.length; j++) if (j !== middle && Math.abs(z[j]) > TOLERANCE) candidates.push(j);

  const givens = new Givens();
  const rotations: ColumnRotation[] = [];
  const kept = [middle];
  for (const j of sortedBy(d, 1, candidates)) {
    const previous = kept[kept.length - 1];
    if (previous !== middle && d[j] - d[previous] <= TOLERANCE) {
      z[j] = givens.make(z[j], z[previous]);
      rotations.push({ x: j, y: previous, c: givens.c, s: givens.s });
      kept.pop();
    }
    kept.push(j);
  }

  const [poles, row] = [scratchDoubles(kept.length), scratchDoubles(kept.length)];
  kept.forEach((j, i) => {
    // The compact form stores the poles in the working precision, and their differences must not change by that.
    poles[i] = i === 0 ? 0 : rounded(Math.max(d[j], TOLERANCE / 2));
    row[i] = Math.abs(z[j]) > TOLERANCE ? z[j] : copySign(TOLERANCE, z[j]);
  });
  return { rotations, kept, poles, z: row };
}
