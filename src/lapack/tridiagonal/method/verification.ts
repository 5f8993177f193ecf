/** What every vector of inverse iteration or of a twisted factorization must pass, in O(n) time each. */
import { gemv } from '../../../blas/level2/gemv';
import { ULP, real } from '../../../core/precision';
import { mark, release, scratchRealVector } from '../../../core/real-scratch';
import type { RealMatrix, RealVector } from '../../../core/views';
import { cloneVector } from '../../../kernels/copy';
import { largestPart } from '../../../kernels/norms';
import { DOUBLE_ULP, type Tridiagonal, norm1 } from './tridiagonal';

const PROBES = 2;

/** Numbers in [-1, 1), the same in every call. */
export class Noise {
  private state = 1;

  next(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return this.state / 2147483648;
  }
}

export function residualBound(t: Tridiagonal): number {
  return (4 + 2 * Math.sqrt(t.d.length)) * ULP * norm1(t);
}

/** |T x - value x|. */
export function residual({ d, e }: Tridiagonal, value: number, x: RealVector): number {
  let sum = 0;
  let fromAbove = 0;
  for (let i = 0; i < e.length; i++) {
    sum += (fromAbove + (d[i] - value) * x.get(i) + e[i] * x.get(i + 1)) ** 2;
    fromAbove = e[i] * x.get(i);
  }
  return Math.sqrt(sum + (fromAbove + (d[e.length] - value) * x.get(e.length)) ** 2);
}

/** Freivalds's test of Z^T Z = I, on vectors with no small element. */
export function isOrthonormal(z: RealMatrix): boolean {
  const start = mark();
  const noise = new Noise();
  const [x, image] = [scratchRealVector(z.cols), scratchRealVector(z.rows)];
  let error = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    for (let j = 0; j < x.length; j++) x.set(j, (noise.next() < 0 ? -1 : 1) * (1 + noise.next() / 2));
    const difference = real(cloneVector)(x);
    real(gemv)(1, z, x, 0, image);
    real(gemv)(1, z.transposed(), image, -1, difference);
    error = Math.max(error, real(largestPart)(difference));
  }
  release(start);
  return error <= 4 * (z.rows * DOUBLE_ULP + Math.sqrt(z.rows) * ULP);
}
