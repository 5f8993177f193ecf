/** A deblurring problem. Arrays are complex, with re and im interleaved, and matrices are column-major. */
import { dznrm2, zaxpy, zgemv } from 'lapack-ts';

const BLUR_WIDTH = 0.03;

function realMatrix(rows: number, cols: number, entry: (i: number, j: number) => number) {
  const matrix = new Float64Array(2 * rows * cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) matrix[2 * (i + j * rows)] = entry(i, j);
  return matrix;
}

const bell = (t: number, width: number) => Math.exp(-0.5 * (t / width) ** 2);

/** Two close pulses and a broad one, on a carrier whose phase turns twice. */
function pulses(n: number) {
  const signal = new Float64Array(2 * n);
  for (let i = 0; i < n; i++) {
    const t = (i + 0.5) / n;
    const amplitude = bell(t - 0.25, 0.03) + 0.8 * bell(t - 0.36, 0.03) + 0.6 * bell(t - 0.7, 0.07);
    signal.set([amplitude * Math.cos(4 * Math.PI * t), amplitude * Math.sin(4 * Math.PI * t)], 2 * i);
  }
  return signal;
}

/** Uniform, and the same in every run. */
function whiteNoise(n: number) {
  let state = 2024;
  return new Float64Array(2 * n).map(() => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5);
}

/** The n x n blur, the (n - 1) x n first difference, the true signal, and its blurred and noisy observation. */
export function deblurringProblem(n: number, noiseLevel: number) {
  const width = BLUR_WIDTH * n;
  const blur = realMatrix(n, n, (i, j) => bell(i - j, width) / (width * Math.sqrt(2 * Math.PI)));
  const difference = realMatrix(n - 1, n, (i, j) => Number(j === i + 1) - Number(j === i));
  const signal = pulses(n);

  const observed = new Float64Array(2 * n);
  zgemv('N', n, n, 1, blur, n, signal, 1, 0, observed, 1);
  const noise = whiteNoise(n);
  zaxpy(n, (noiseLevel * dznrm2(n, observed, 1)) / dznrm2(n, noise, 1), noise, 1, observed, 1);
  return { blur, difference, signal, observed };
}
