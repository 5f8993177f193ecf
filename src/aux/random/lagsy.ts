import { routine } from '../../core/routine';
import { type Scalar, ZERO, re, scalar } from '../../core/scalar';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { copyVector, fill } from '../../kernels/copy';
import { reflect } from '../../kernels/matrix-vector';
import { symmetricGeneration } from './arguments';
import { annihilate, reflectAtRandom, reflectRows, setDiagonal } from './method/reflections';
import { type Stream, withStream } from './method/stream';

/** A = U D U^H if it is Hermitian, and U D U^T if not. */
export function lagsy(stream: Stream, isHermitian: boolean, d: RealVector, width: number, a: Matrix): void {
  fill(a, ZERO);
  setDiagonal(d, a);
  if (width === 0) return;
  const n = a.cols;
  /** On both sides of the trailing block that starts at `corner`. */
  const transform = (tau: Scalar, u: Vector, corner: number): void => {
    reflect(tau, u, a.from(n - u.length, corner));
    reflectRows(tau, isHermitian ? u.conjugate() : u, a.from(corner, n - u.length));
  };
  for (let i = n - 2; i >= 0; i--) reflectAtRandom(stream, n - i, (tau, u) => transform(tau, u, i));
  for (let j = 0; j + width + 1 < n; j++) annihilate(a.column(j, j + width), (tau, u) => transform(tau, u, j + 1));
  mirrorLower(isHermitian, n, a);
}

/** Makes the symmetry exact within `width` diagonals of the main one. */
export function mirrorLower(isHermitian: boolean, width: number, a: Matrix): void {
  for (let j = 0; j < a.cols; j++) {
    const end = Math.min(j + width + 1, a.cols);
    const column = a.column(j, j + 1, end);
    copyVector(isHermitian ? column.conjugate() : column, a.row(j, j + 1, end));
    if (isHermitian) a.set(j, j, scalar(re(a.get(j, j))));
  }
}

routine(
  { s: 'slagsy', d: 'dlagsy', c: 'clagsy', z: 'zlagsy' },
  'Generates a symmetric band matrix A = U D U^T, for a random unitary U.',
)
  .with(symmetricGeneration)
  .runs(({ k, d, a, iseed }) => withStream(iseed, (stream) => lagsy(stream, false, d, k, a)));

routine({ c: 'claghe', z: 'zlaghe' }, 'Generates a Hermitian band matrix A = U D U^H, for a random unitary U.')
  .with(symmetricGeneration)
  .runs(({ k, d, a, iseed }) => withStream(iseed, (stream) => lagsy(stream, true, d, k, a)));
