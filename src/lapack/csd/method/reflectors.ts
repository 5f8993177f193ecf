import { applyReflector } from '../../../aux/reflectors/larf';
import { makePositiveReflector } from '../../../aux/reflectors/larfgp';
import { setIdentity } from '../../../aux/storage/laset';
import { ONE, ZERO, conj, re } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { copyVector, fillVector } from '../../../kernels/copy';
import { orgqr } from '../../qr/orgqr';

/** The reflectors whose product is one of the factors U1, U2, W1 and W2. Each is one shorter than the one before. */
export class Reflectors {
  /** Indexed by the position at which a reflector starts. */
  private readonly tau: Vector;
  private first: number;
  private end = 0;

  /** `factor`, if given, is where `multiplyOut` leaves the product. */
  constructor(
    private readonly order: number,
    private readonly factor: Matrix | null = null,
  ) {
    this.tau = scratchVector(order);
    this.first = order;
    fillVector(this.tau, ZERO);
    if (factor) setIdentity(factor);
  }

  /** Replaces x by the reflector that maps it to (beta, 0), reflects the columns of `blocks`, and returns beta >= 0. */
  reflect(x: Vector, ...blocks: Matrix[]): number {
    const start = this.order - x.length;
    const tau = makePositiveReflector(x);
    const beta = re(x.get(0));
    x.set(0, ONE);
    for (const block of blocks) applyReflector(conj(tau), x, block);
    this.tau.set(start, tau);
    this.first = Math.min(this.first, start);
    this.end = start + 1;
    if (this.factor) copyVector(x, this.factor.column(start, start));
    return beta;
  }

  /** The same for a row x and the rows of `blocks`. */
  reflectRow(x: Vector, ...blocks: Matrix[]): number {
    return this.reflect(x, ...blocks.map((block) => block.transposed()));
  }

  /** LAPACK conjugates the coefficients of reflectors that lie in rows. */
  storeCoefficients(to: Vector, lieInRows: boolean): void {
    const tau = this.tau.slice(Math.min(this.first, this.end), this.end);
    copyVector(lieInRows ? tau.conjugate() : tau, to);
  }

  multiplyOut(): void {
    if (this.factor) orgqr(this.factor, this.tau.slice(0, this.end));
  }
}
