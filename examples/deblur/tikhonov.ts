/**
 * Minimizes |A x - y|^2 + lambda^2 |B x|^2. In the coordinates z = R Q^H x of the generalized SVD the problem is
 * diagonal, so one decomposition serves every lambda.
 */
import { zgemv, ztrsv } from 'lapack-ts';
import { type Gsvd, complexZeros } from './gsvd';

export function tikhonov({ n, alpha, beta, u, q, r }: Gsvd, y: Float64Array) {
  const coefficients = complexZeros(n);
  zgemv('C', n, n, 1, u, n, y, 1, 0, coefficients, 1);
  const denominator = (i: number, lambda: number) => alpha[i] ** 2 + (lambda * beta[i]) ** 2;

  return {
    /** Generalized cross-validation: the squared residual over the square of its degrees of freedom. */
    gcv(lambda: number) {
      let [squaredResidual, freedom] = [0, 0];
      for (let i = 0; i < n; i++) {
        const damping = (lambda * beta[i]) ** 2 / denominator(i, lambda);
        squaredResidual += damping ** 2 * (coefficients[2 * i] ** 2 + coefficients[2 * i + 1] ** 2);
        freedom += damping;
      }
      return squaredResidual / freedom ** 2;
    },

    solve(lambda: number) {
      const z = coefficients.map((part, index) => (part * alpha[index >> 1]) / denominator(index >> 1, lambda));
      ztrsv('Upper', 'N', 'N', n, r, n, z, 1);
      const x = complexZeros(n);
      zgemv('N', n, n, 1, q, n, z, 1, 0, x, 1);
      return x;
    },
  };
}
