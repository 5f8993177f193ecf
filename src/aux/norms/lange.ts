import { exponent, powerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import type { MatrixOperand } from '../../core/views';
import { liesByRows } from '../../kernels/copy';
import { addModuli, largestModulus, sumOfModuli } from '../../kernels/moduli';
import { TRUSTED_SUM, largestPartOfMatrix, sumOfScaledSquares } from '../../kernels/norms';

/**
 * The largest modulus ('M'), column sum ('1') or row sum ('I'), or the Frobenius norm ('F'). It is NaN if an element is.
 * The result is a double in every precision, and overflows only if its true value does.
 */
export function lange(norm: 'M' | '1' | 'I' | 'F', a: MatrixOperand): number {
  if (liesByRows(a) && a.rows > 1) return lange(norm === '1' ? 'I' : norm === 'I' ? '1' : norm, a.transposed());
  if (norm === 'F') return frobeniusNorm(a);
  if (norm === 'I') return largestRowSum(a);
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    largest = Math.max(largest, norm === 'M' ? largestModulus(a.column(j)) : sumOfModuli(a.column(j)));
  }
  return largest;
}

function largestRowSum(a: MatrixOperand): number {
  const sums = new Float64Array(a.rows);
  for (let j = 0; j < a.cols; j++) addModuli(a.column(j), sums);
  return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
}

function frobeniusNorm(a: MatrixOperand): number {
  const sum = sumOfSquares(a, 1);
  if (sum > TRUSTED_SUM && sum < Infinity) return Math.sqrt(sum);
  const largest = largestPartOfMatrix(a);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  const factor = powerOfTwo(Math.min(-exponent(largest), 1023));
  return Math.sqrt(sumOfSquares(a, factor)) / factor;
}

function sumOfSquares(a: MatrixOperand, factor: number): number {
  let sum = 0;
  for (let j = 0; j < a.cols; j++) sum += sumOfScaledSquares(a.column(j), factor);
  return sum;
}

routine({ s: 'slange', d: 'dlange', c: 'clange', z: 'zlange' }, 'A norm of a general matrix.')
  .flag(
    'norm',
    'M1OIFE',
    "The largest modulus ('M'), column sum ('1', 'O') or row sum ('I'), or the Frobenius norm ('F', 'E').",
  )
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { lenient: true })
  .workspace('work', 'real')
  .returns('real', 'The norm: 0 if A is empty, and NaN if an element is.')
  .inPlace()
  .runs(({ norm, m, n, a }) => (m === 0 || n === 0 ? 0 : lange(norm === 'O' ? '1' : norm === 'E' ? 'F' : norm, a)));
