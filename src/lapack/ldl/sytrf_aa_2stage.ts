import { laset } from '../../aux/storage/laset';
import { storedTriangle } from '../../core/arguments';
import { type Band, bandedMatrix, signOf } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { ONE, ZERO, scalar } from '../../core/scalar';
import { type Matrix, type Vector, matrixAt } from '../../core/views';
import { copyBand, diagonalsOf } from '../../kernels/copy';
import { gbtrf } from '../lu/gbtrf';
import { type Whole, twoStageResult, twoStageWork } from './arguments';
import { aasen, asLower } from './method/aasen';
import type { Symmetry } from './method/symmetry';
import { AASEN_BAND } from './tuning';

/** TB as the band of the LU factors of T, with room for their fill. */
export function bandFactors(tb: Vector, n: number, band: number): Band {
  const stored = matrixAt(tb.data, tb.offset, 3 * band + 1, n, tb.stride, Math.floor(tb.length / n) * tb.stride);
  return bandedMatrix(stored, n, band, 2 * band);
}

/** Returns 0, or the first step, counted from 1, of the factorization of T whose pivot is zero. */
export function sytrf_aa_2stage(
  symmetry: Symmetry,
  uplo: 'U' | 'L',
  a: Matrix,
  tb: Vector,
  ipiv: Int32Array,
  ipiv2: Int32Array,
): number {
  const n = a.cols;
  if (n === 0) return 0;
  const band = Math.min(AASEN_BAND, Math.floor((tb.length - n) / (3 * n)));
  aasen(symmetry, uplo, band, a, ipiv);

  const t = bandFactors(tb, n, band);
  const [lower, likeLower] = [asLower(uplo, a), uplo === 'U' ? t.transposed() : t];
  copyBand(diagonalsOf(lower, band, 0), likeLower.transposed(), signOf(symmetry));
  copyBand(diagonalsOf(lower, band, 0), likeLower);
  // T has covered the upper triangles of the diagonal blocks of L.
  for (let j = band; j < n; j += band) laset('U', ZERO, ONE, lower.block(j, j - band, Math.min(band, n - j), band));
  const info = gbtrf(t, ipiv2);
  tb.set(0, scalar(band));
  return info;
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(twoStageResult(symmetry))
    .with(twoStageWork)
    .info('i > 0 if T is singular, and pivot i of its factorization is the first that is exactly zero.')
    .blocked(AASEN_BAND)
    .runs(({ uplo, a, tb, ipiv, ipiv2 }) => ({ info: sytrf_aa_2stage(symmetry, uplo, a, tb, ipiv, ipiv2) }));
}

routine(
  { s: 'ssytrf_aa_2stage', d: 'dsytrf_aa_2stage', c: 'csytrf_aa_2stage', z: 'zsytrf_aa_2stage' },
  "Factors a symmetric matrix as P A P^T = U^T T U or P A P^T = L T L^T by Aasen's method on blocks, and then the band matrix T by LU.",
).with(declaration('T'));

routine(
  { c: 'chetrf_aa_2stage', z: 'zhetrf_aa_2stage' },
  "Factors a Hermitian matrix as P A P^T = U^H T U or P A P^T = L T L^H by Aasen's method on blocks, and then the band matrix T by LU.",
).with(declaration('C'));
