import { setIdentity } from '../../../aux/storage/laset';
import { mark, release } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { multiplyOnRight } from '../../csd/method/cosine-sine';
import { orgqr } from '../../qr/orgqr';
import { ormqr } from '../../qr/ormqr';

/** U or V, which stays a product of reflectors until it is needed: forming and multiplying it at once is a third less work. */
export class LeftFactor {
  private isFormed = false;

  /** `matrix` holds the reflectors, and its columns from `first` on belong to the core. */
  constructor(
    private readonly matrix: Matrix,
    private readonly tau: Vector,
    private readonly first: number,
  ) {}

  form(): void {
    if (!this.isFormed) orgqr(this.matrix, this.tau);
    this.isFormed = true;
  }

  /** Forms it, with the columns of the core multiplied by X. */
  turn(x: Matrix): void {
    const { matrix, tau, first } = this;
    // The identity around a small X is formed more cheaply than it is multiplied.
    if (4 * x.cols < 3 * matrix.cols) this.form();
    if (this.isFormed) return multiplyOnRight(matrix.sliceColumns(first, first + x.cols), x);
    const start = mark();
    const reflectors = clone(matrix.sliceColumns(0, tau.length));
    setIdentity(matrix);
    copy(x, matrix.from(first, first));
    ormqr('L', 'N', reflectors, tau, matrix);
    release(start);
    this.isFormed = true;
  }
}

/** Null where the factor is not wanted. */
export interface LeftFactors {
  u: LeftFactor | null;
  v: LeftFactor | null;
}

export function formBoth({ u, v }: LeftFactors): void {
  u?.form();
  v?.form();
}
