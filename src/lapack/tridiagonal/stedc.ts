import { gemm } from '../../blas/level3/gemm';
import { DIVIDE_LEAF } from '../../core/blocking';
import { real } from '../../core/precision';
import { partsAsRows } from '../../core/real-parts';
import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { writeValues } from '../../kernels/values';
import { accumulatedVectors, accumulation, solvedInPlace } from './arguments';
import { allPairs } from './method/methods';
import { readTridiagonal } from './method/tridiagonal';
import { asScalars } from './method/vectors';

type Job = 'V' | 'I' | 'N';

function stedc(compz: Job, d: RealVector, e: RealVector, z: Matrix | null): number {
  const { values, vectors, info } = allPairs(readTridiagonal(d, e), z !== null, 0);
  writeValues(values, d);
  if (z && compz === 'I') copy(asScalars(vectors!), z);
  else if (z) real(gemm)(1, partsAsRows(clone(z)), vectors!, 0, partsAsRows(z));
  return info;
}

/** The least k with 2^k >= n. */
function levels(n: number): number {
  return 32 - Math.clz32(n - 1);
}

function realWork(compz: Job, n: number): number {
  if (compz === 'N' || n <= 1) return 1;
  if (n <= DIVIDE_LEAF) return 2 * (n - 1);
  return compz === 'V' ? 1 + 3 * n + 2 * n * levels(n) + 4 * n * n : 1 + 4 * n + (COMPLEX ? 2 : 1) * n * n;
}

function integerWork(compz: Job, n: number): number {
  if (compz === 'N' || n <= DIVIDE_LEAF) return 1;
  return compz === 'V' ? 6 + 6 * n + 5 * n * levels(n) : 3 + 5 * n;
}

routine(
  { s: 'sstedc', d: 'dstedc', c: 'cstedc', z: 'zstedc' },
  'All eigenvalues and eigenvectors of a real symmetric tridiagonal matrix, by divide and conquer.',
)
  .remarks('The least work sizes are those of the reference: up to about 4 n^2 reals and 5 n log2(n) integers.')
  .with(accumulation)
  .with(solvedInPlace('increasing'))
  .with(accumulatedVectors)
  .workspace('work')
  .workSize('lwork', 'work', ({ compz, n }) =>
    COMPLEX ? (compz === 'V' && n > DIVIDE_LEAF ? n * n : 1) : realWork(compz, n),
  )
  .inComplex(
    fragment<{ compz: Job; n: number }>()
      .workspace('rwork', 'real')
      .workSize('lrwork', 'rwork', ({ compz, n }) => realWork(compz, n)),
  )
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ compz, n }) => integerWork(compz, n))
  .info('Positive if an eigenvalue did not converge; above order 25, in rows info / (n + 1) to info mod (n + 1).')
  .skips(({ n }) => n === 0)
  .scratch(({ compz, n }) => (compz === 'N' ? 0 : 2 * n * n))
  .runs(({ compz, d, e, z }) => ({ info: stedc(compz, d, e, z) }));
