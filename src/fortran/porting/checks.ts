/**
 * Judges results as netlib's testers do, by plain loops in double precision that share nothing with the routines. A
 * ratio is an error over what a backward stable method may commit: about 1 is right, and the testers accept up to 30.
 * A NaN anywhere gives Infinity, so that no comparison with a threshold lets it pass.
 */
import { exponent, powerOfTwo } from '../../core/floats';
import type { Complex } from '../../types';
import { type FortranMatrix, type FortranVector, matrix } from './arrays';
import { cabs, cadd, cdiv, cmul, conjg, csub, widened } from '../../numbers/complex';
import { type ElementType, isComplex } from './elements';

type Entry = (i: number, j: number) => Complex | number;

/** An array with indices from 1, whatever its bounds are. */
function renumbered(a: FortranMatrix | FortranVector): FortranMatrix {
  if (!('rows' in a)) return matrix(a.type, a.length, 1, a.data);
  return matrix(a.type, a.ld, '*', a.data).section(a.cols === 0 ? 0 : a.rows, a.rows === 0 ? 0 : a.cols);
}

function tabulate<Type extends ElementType>(type: Type, rows: number, cols: number, entry: Entry): FortranMatrix<Type> {
  const result = matrix<ElementType>(type, rows, cols);
  for (let j = 1; j <= cols; j++)
    for (let i = 1; i <= rows; i++) result.set(i, j, isComplex(type) ? entry(i, j) : widened(entry(i, j)).re);
  return result as FortranMatrix<Type>;
}

/** A copy in complex128. */
function wide(a: FortranMatrix, factor = 1): FortranMatrix<'complex128'> {
  const from = renumbered(a);
  return tabulate('complex128', a.rows, a.cols, (i, j) => cmul(factor, from.get(i, j)));
}

/** A new matrix, the conjugate transpose. */
export function adjoint<Type extends ElementType>(a: FortranMatrix<Type>): FortranMatrix<Type> {
  const from = wide(a as FortranMatrix);
  return tabulate(a.type, a.cols, a.rows, (i, j) => conjg(from.get(j, i)));
}

/** A new matrix with these values on its diagonal. */
export function diagonal<Type extends ElementType>(
  values: FortranVector<Type>,
  rows: number = values.length,
  cols: number = rows,
): FortranMatrix<Type> {
  const from = renumbered(values as FortranVector);
  return tabulate(values.type, rows, cols, (i, j) => (i === j && i <= values.length ? from.get(i, 1) : 0));
}

function expectShape(caller: string, fits: boolean, ...matrices: FortranMatrix[]): void {
  if (!fits)
    throw new RangeError(
      `${caller}: the shapes ${matrices.map(({ rows, cols }) => `${rows} x ${cols}`).join(' and ')} do not fit`,
    );
}

function sum(count: number, term: (k: number) => Complex): Complex {
  let total = widened(0);
  for (let k = 1; k <= count; k++) total = cadd(total, term(k));
  return total;
}

function product(caller: string, a: FortranMatrix, b: FortranMatrix): FortranMatrix {
  expectShape(caller, a.cols === b.rows, a, b);
  const [left, right] = [wide(a), wide(b)];
  return tabulate('complex128', a.rows, b.cols, (i, j) => sum(a.cols, (k) => cmul(left.get(i, k), right.get(k, j))));
}

function difference(caller: string, a: FortranMatrix, b: FortranMatrix): FortranMatrix {
  expectShape(caller, a.rows === b.rows && a.cols === b.cols, a, b);
  const [left, right] = [wide(a), wide(b)];
  return tabulate('complex128', a.rows, a.cols, (i, j) => csub(left.get(i, j), right.get(i, j)));
}

function columnSums(a: FortranMatrix, factor = 1): number[] {
  const from = wide(a, factor);
  return Array.from({ length: a.cols }, (_, j) => sum(a.rows, (i) => widened(cabs(from.get(i, j + 1)))).re);
}

const largest = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** The power of two that keeps sums of A's elements in range. */
function unitOf(a: FortranMatrix): number {
  const size = largest(wide(a).data);
  return size > 0 && size < Infinity ? powerOfTwo(-Math.max(exponent(size), -1022)) : 1;
}

/** In units of the coarsest precision among the matrices. */
function ratio(error: number, allowed: number, matrices: FortranMatrix[]): number {
  const isSingle = matrices.some(({ type }) => type === 'float32' || type === 'complex64');
  const value = error === 0 ? 0 : error / allowed / powerOfTwo(isSingle ? -24 : -53);
  return Number.isNaN(value) ? Infinity : value;
}

/** |A - F1 F2 ...| / (max(m, n) |A| eps) in the 1-norm, for a factorization of the m x n matrix A. */
export function residualRatio(a: FortranMatrix, first: FortranMatrix, ...more: FortranMatrix[]): number {
  const factored = more.reduce((left, right) => product('residualRatio', left, right), first);
  const unit = unitOf(a);
  const error = largest(columnSums(difference('residualRatio', a, factored), unit));
  return ratio(error, Math.max(a.rows, a.cols) * largest(columnSums(a, unit)), [a, first, ...more]);
}

/** The largest |b - A x| / (|A| |x| eps) over the columns of X and B, in the 1-norm. */
export function solutionRatio(a: FortranMatrix, x: FortranMatrix, b: FortranMatrix): number {
  const unit = unitOf(a);
  const errors = columnSums(difference('solutionRatio', wide(b, unit), product('solutionRatio', wide(a, unit), x)));
  const norm = largest(columnSums(a, unit));
  return largest(columnSums(x).map((size, j) => ratio(errors[j], norm * size, [a, x, b])));
}

/** |I - Q^H Q| / (m eps) in the 1-norm, for the m x n matrix Q. For orthonormal rows, pass its `adjoint`. */
export function orthogonalityRatio(q: FortranMatrix): number {
  const identity = tabulate('float64', q.cols, q.cols, (i, j) => Number(i === j));
  const gram = product('orthogonalityRatio', adjoint(q), q);
  return ratio(largest(columnSums(difference('orthogonalityRatio', identity, gram))), q.rows, [q]);
}

/** The largest |a(i,j) - p(j) b(i,j)|, where each p(j) is the sign or phase that brings the two columns closest. */
export function differenceUpToPhases(a: FortranMatrix, b: FortranMatrix): number {
  expectShape('differenceUpToPhases', a.rows === b.rows && a.cols === b.cols, a, b);
  const [x, y] = [wide(a, unitOf(a)), wide(b, unitOf(b))];
  const phases = Array.from({ length: a.cols }, (_, j) => {
    const overlap = sum(a.rows, (i) => cmul(conjg(y.get(i, j + 1)), x.get(i, j + 1)));
    return cabs(overlap) === 0 ? 1 : cdiv(overlap, cabs(overlap));
  });
  const [left, right] = [wide(a), wide(b)];
  const gaps = tabulate('float64', a.rows, a.cols, (i, j) =>
    cabs(csub(left.get(i, j), cmul(phases[j - 1], right.get(i, j)))),
  );
  const gap = largest(gaps.data);
  return Number.isNaN(gap) ? Infinity : gap;
}
