import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { moderate } from '../../../aux/scaling/method/safe-range';
import { timesPowerOfTwo } from '../../../core/floats';
import { OVERFLOW } from '../../../core/precision';
import { re, scalar } from '../../../core/scalar';
import { type Eigenvalues, readEigenvalues } from './eigenvalues';
import type { Pair } from './pencil';

/** Scales a finite pair by powers of two, so that its norms cannot overflow and what is small beside them is normal. */
export class ModeratedPair {
  private readonly exponentA: number;
  private readonly exponentB: number;

  constructor(private readonly pair: Pair) {
    this.exponentA = moderate(pair.a);
    this.exponentB = moderate(pair.b);
  }

  /** Of the Schur form that the pair has become, at the first scale; at a lower one if alpha or beta would overflow. */
  readEigenvalues(values: Eigenvalues, start = 0): void {
    const { exponentA, exponentB } = this;
    const { alpha, beta } = values;
    readEigenvalues(this.pair, values, start);
    if (exponentA === 0 && exponentB === 0) return;
    for (let j = start; j < beta.length; j++) {
      const sizeAlpha = timesPowerOfTwo(Math.max(Math.abs(alpha.re.get(j)), Math.abs(alpha.im.get(j))), exponentA);
      const overflows = Math.max(sizeAlpha, timesPowerOfTwo(re(beta.get(j)), exponentB)) > OVERFLOW;
      const less = overflows ? Math.max(exponentA, exponentB) : 0;
      alpha.re.set(j, timesPowerOfTwo(alpha.re.get(j), exponentA - less));
      alpha.im.set(j, timesPowerOfTwo(alpha.im.get(j), exponentA - less));
      beta.set(j, scalar(timesPowerOfTwo(re(beta.get(j)), exponentB - less)));
    }
  }

  restore(): void {
    scaleByPowerOfTwo(this.pair.a, this.exponentA);
    scaleByPowerOfTwo(this.pair.b, this.exponentB);
  }
}
