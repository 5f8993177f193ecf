import { columnCount, rightHandSides, storedTriangle, triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { type Factors, type System, holdsNaN, symmetricSystem } from '../refinement/method/system';
import { solveTriangular } from '../triangular/method/factors';
import { FACTOR } from './arguments';

/** B = A^-1 B, from the U of A = U^H U or the L of A = L L^H, full or banded. */
export function solveWithCholesky(factor: Band, b: Matrix): void {
  const isUpper = factor.below === 0;
  solveTriangular(isUpper ? 'C' : 'N', 'N', factor, b);
  solveTriangular(isUpper ? 'N' : 'C', 'N', factor, b);
}

export function potrs(uplo: 'U' | 'L', factor: Matrix, b: Matrix): void {
  solveWithCholesky(fullTriangle(uplo, factor), b);
}

export function choleskyFactors(factor: Band): Factors {
  return { order: factor.cols, solve: (_, b) => solveWithCholesky(factor, b), holdsNaN: () => holdsNaN(factor) };
}

/** For a triangle of A and its factor, both full or both banded. */
export function definiteSystem(a: Band, factor: Band): System {
  return symmetricSystem('C', a, choleskyFactors(factor));
}

routine({ s: 'spotrs', d: 'dpotrs', c: 'cpotrs', z: 'zpotrs' }, 'Solves A X = B with the factor of potrf.')
  .with(storedTriangle)
  .with(columnCount)
  .with(triangle('a', 'in', FACTOR))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ uplo, a, b }) => potrs(uplo, a, b));
