/**
 * Minimizes |A x - y|^2 + lambda^2 |B x|^2. In the coordinates z = R Q^H x of the generalized SVD the problem is
 * diagonal, so one decomposition serves every lambda.
 */
import { zaxpy, zgemv } from 'lapack-ts';
import { complexZeros } from './gsvd.js';

/** Overwrites z with R^-1 z, by back substitution. */
function solveUpper(n, r, z) {
  for (let j = n - 1; j >= 0; j--) {
    const column = r.subarray(2 * j * n);
    const [re, im, pivotRe, pivotIm] = [z[2 * j], z[2 * j + 1], column[2 * j], column[2 * j + 1]];
    const square = pivotRe ** 2 + pivotIm ** 2;
    z.set([(re * pivotRe + im * pivotIm) / square, (im * pivotRe - re * pivotIm) / square], 2 * j);
    zaxpy(j, { re: -z[2 * j], im: -z[2 * j + 1] }, column, 1, z, 1);
  }
}

export function tikhonov({ n, alpha, beta, u, q, r }, y) {
  const coefficients = complexZeros(n);
  zgemv('C', n, n, 1, u, n, y, 1, 0, coefficients, 1);
  const denominator = (i, lambda) => alpha[i] ** 2 + (lambda * beta[i]) ** 2;

  return {
    /** Generalized cross-validation: the squared residual over the square of its degrees of freedom. */
    gcv(lambda) {
      let [squaredResidual, freedom] = [0, 0];
      for (let i = 0; i < n; i++) {
        const damping = (lambda * beta[i]) ** 2 / denominator(i, lambda);
        squaredResidual += damping ** 2 * (coefficients[2 * i] ** 2 + coefficients[2 * i + 1] ** 2);
        freedom += damping;
      }
      return squaredResidual / freedom ** 2;
    },

    solve(lambda) {
      const z = coefficients.map((part, index) => (part * alpha[index >> 1]) / denominator(index >> 1, lambda));
      solveUpper(n, r, z);
      const x = complexZeros(n);
      zgemv('N', n, n, 1, q, n, z, 1, 0, x, 1);
      return x;
    },
  };
}
