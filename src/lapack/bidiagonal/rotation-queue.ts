import { type Reals, real } from '../../core/precision';
import { scratchIntegers, scratchRealVector } from '../../core/real-scratch';
import { QUEUED_SWEEPS } from '../../core/tuning';
import type { RealMatrix } from '../../core/views';
import { type Sweeps, applySweeps } from '../../kernels/sweeps';
import { scaleReal, swap } from '../../kernels/vector';

/**
 * The vectors of one side of a bidiagonal matrix: the contiguous columns of any number of matrices. Rotations wait here
 * until there are enough to apply them in cache.
 */
export class RotationQueue {
  private readonly sweeps: Sweeps;
  private readonly data: Reals;
  private readonly end: number;
  private next: number;

  constructor(
    private readonly targets: RealMatrix[],
    order: number,
  ) {
    const room = scratchRealVector(2 * order * (targets.length > 0 ? QUEUED_SWEEPS : 1));
    const table = scratchIntegers(3 * 4 * QUEUED_SWEEPS);
    this.sweeps = { count: 0, table, rotations: room.offset, first: 0, last: 0 };
    this.data = room.data;
    this.next = room.offset;
    this.end = room.offset + room.length;
  }

  /** Announces `length` rotations, of columns head and head + step, then head + step and head + 2 step, and so on. */
  begin(head: number, step: number, length: number): void {
    const { sweeps } = this;
    if (this.next + 2 * length > this.end || 3 * sweeps.count === sweeps.table.length) this.flush();
    const tail = head + step * length;
    sweeps.first = Math.min(head, tail, sweeps.count > 0 ? sweeps.first : head);
    sweeps.last = Math.max(head, tail, sweeps.count > 0 ? sweeps.last : head);
    const at = 3 * sweeps.count++;
    sweeps.table[at] = head;
    sweeps.table[at + 1] = step;
    sweeps.table[at + 2] = length;
  }

  push(c: number, s: number): void {
    this.data[this.next++] = c;
    this.data[this.next++] = s;
  }

  flush(): void {
    if (this.sweeps.count === 0) return;
    for (const target of this.targets) real(applySweeps)(this.sweeps, target);
    this.sweeps.count = 0;
    this.next = this.sweeps.rotations;
  }

  negate(j: number): void {
    this.flush();
    for (const target of this.targets) real(scaleReal)(-1, target.column(j));
  }

  exchange(i: number, j: number): void {
    this.flush();
    for (const target of this.targets) real(swap)(target.column(i), target.column(j));
  }
}
