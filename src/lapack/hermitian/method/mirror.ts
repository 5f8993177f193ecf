/** The reduction of an upper triangle is that of a lower one, with rows, columns and reflectors in reverse order. */
import type { Matrix, Vector } from '../../../core/views';

export type Uplo = 'U' | 'L';

export function asLower<T, Conjugated extends boolean>(uplo: Uplo, a: Matrix<T, Conjugated>): Matrix<T, Conjugated> {
  return uplo === 'L' ? a : a.reversed();
}

export function inSteps<T>(uplo: Uplo, x: Vector<T>): Vector<T> {
  return uplo === 'L' ? x : x.reversed();
}
