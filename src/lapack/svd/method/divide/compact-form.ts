/** Writes the singular vectors as the steps that make them. docs/bdsdc-compact-form.md specifies the format. */
import type { RealMatrix, RealVector } from '../../../../core/views';
import type { ColumnRotation, Deflation } from './deflation';
import type { SecularSolution } from './secular';

export class CompactForm {
  private reals = 0;
  private integers = 0;

  constructor(
    private readonly q: RealVector,
    private readonly iq: Int32Array,
  ) {}

  addLeaf(u: RealMatrix, v: RealMatrix): void {
    for (const a of [u, v]) {
      for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) this.q.set(this.reals++, a.get(i, j));
    }
  }

  addMerge(nullRotation: ColumnRotation, { kept, rotations }: Deflation, { poles, z, offsets }: SecularSolution): void {
    this.iq[this.integers++] = kept.length;
    this.iq[this.integers++] = rotations.length;
    this.addColumns(rotations.flatMap(({ x, y }) => [x, y]));
    this.addColumns(kept);
    for (const numbers of [[nullRotation, ...rotations].flatMap(({ c, s }) => [c, s]), poles, z, offsets]) {
      for (const number of numbers) this.q.set(this.reals++, number);
    }
  }

  addColumns(columns: number[]): void {
    for (const column of columns) this.iq[this.integers++] = column + 1;
  }
}
