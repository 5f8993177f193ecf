import { applyReflector } from '../../../aux/reflectors/larf';
import { makePositiveReflector } from '../../../aux/reflectors/larfgp';
import { setIdentity } from '../../../aux/storage/laset';
import { ONE, type Scalar, ZERO, conj, re } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { copyVector, fillVector } from '../../../kernels/copy';
import { orgqr } from '../../qr/orgqr';

/** The reflectors whose product is one of the factors U1, U2, W1 and W2. Each is one shorter than the one before. */
export class Reflectors {
  private readonly coefficients: Scalar[] = [];
  /** Where the last reflector starts. */
  private last = -1;

  /** `factor`, if given, is where `multiplyOut` leaves the product. */
  constructor(
    private readonly order: number,
    private readonly factor: Matrix | null = null,
  ) {
    if (factor) setIdentity(factor);
  }

  /** Replaces x by the reflector that maps it to (beta, 0), reflects the columns of `blocks`, and returns beta >= 0. */
  reflect(x: Vector, ...blocks: Matrix[]): number {
    const tau = makePositiveReflector(x);
    const beta = re(x.get(0));
    x.set(0, ONE);
    for (const block of blocks) applyReflector(conj(tau), x, block);
    this.coefficients.push(tau);
    this.last = this.order - x.length;
    if (this.factor) copyVector(x, this.factor.column(this.last, this.last));
    return beta;
  }

  /** The same for a row x and the rows of `blocks`. */
  reflectRow(x: Vector, ...blocks: Matrix[]): number {
    for (let k = 0; k < blocks.length; k++) blocks[k] = blocks[k].transposed();
    return this.reflect(x, ...blocks);
  }

  /** LAPACK conjugates the coefficients of reflectors that lie in rows. */
  storeCoefficients(to: Vector, lieInRows: boolean): void {
    this.coefficients.forEach((tau, i) => to.set(i, lieInRows ? conj(tau) : tau));
  }

  multiplyOut(): void {
    if (!this.factor) return;
    // A first position without a reflector gets the identity.
    const tau = scratchVector(this.last + 1);
    fillVector(tau, ZERO);
    this.storeCoefficients(tau.from(tau.length - this.coefficients.length), false);
    orgqr(this.factor, tau);
  }
}
