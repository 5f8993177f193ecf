import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { lauum } from '../triangular/lauum';
import { trtri } from '../triangular/trtri';
import { FACTOR_INVERTED, SINGULAR_FACTOR } from './arguments';

/**
 * Turns the factor into that triangle of A^-1 = U^-1 U^-H = L^-H L^-1. It may overwrite the other triangle. Returns 0, or
 * the first zero on the diagonal, counted from 1.
 */
export function potri(uplo: 'U' | 'L', factor: Matrix): number {
  const info = trtri(uplo, 'N', factor);
  if (info === 0) lauum(uplo, factor);
  return info;
}

routine({ s: 'spotri', d: 'dpotri', c: 'cpotri', z: 'zpotri' }, 'Inverts a matrix from its factor of potrf.')
  .with(storedTriangle)
  .with(triangle('a', 'inout', FACTOR_INVERTED))
  .info(SINGULAR_FACTOR)
  .runs(({ uplo, a }) => ({ info: potri(uplo, a) }));
