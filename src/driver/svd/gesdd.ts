import { DIVIDE_LEAF } from '../../core/blocking';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { dimensions } from '../../core/arguments';
import { asReference, byDivideAndConquer } from '../../lapack/svd/method/methods';
import { askedWork, singularValues, triangles } from './arguments';
import { svdInto, svdScratch } from '../../lapack/svd/method/dense';

const LEAF_METHOD = asReference({
  rowsForQr: (cols) => Math.floor(COMPLEX ? (17 * cols) / 9 : (11 * cols) / 6),
  signsLeft: true,
});

function scratchFor(jobz: string, m: number, n: number): number {
  const order = jobz === 'N' ? 0 : Math.min(m, n);
  return svdScratch(m, n, jobz === 'O' && m >= n ? order : 0, jobz === 'A' ? n : order, 3 * order ** 2);
}

function workFor(jobz: string, m: number, n: number): number {
  const squares = jobz === 'N' ? 0 : triangles(m, n) + (COMPLEX ? 0 : 3);
  return askedWork(m, n, jobz === 'A', squares) + (jobz === 'O' ? m * n : 0);
}

routine(
  { s: 'sgesdd', d: 'dgesdd', c: 'cgesdd', z: 'zgesdd' },
  'The SVD A = U S V^H, by bidiagonalization and divide and conquer. It is the fastest driver for vectors.',
)
  .flag(
    'jobz',
    'ASON',
    "Computes all of U and V^H ('A'), their first min(m, n) vectors ('S'), or none ('N'). 'O' is as 'S', but A is overwritten with U if m >= n, and with V^H if not.",
  )
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], "A; afterwards the vectors of job 'O', and otherwise undefined.", {
    stores: ({ jobz }) => jobz === 'O',
  })
  .finite('a')
  .with(singularValues)
  .matrix('u', 'ldu', 'out', ({ jobz, m, n }) => [m, jobz === 'A' ? m : Math.min(m, n)], 'The left vectors.', {
    job: ({ jobz, m, n }) => jobz !== 'N' && (jobz !== 'O' || m < n),
    whole: true,
  })
  .matrix('vt', 'ldvt', 'out', ({ jobz, m, n }) => [jobz === 'A' ? n : Math.min(m, n), n], 'The rows of V^H.', {
    job: ({ jobz, m, n }) => jobz !== 'N' && (jobz !== 'O' || m >= n),
    whole: true,
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => Math.max(1, 3 * Math.min(m, n)), {
    asks: ({ jobz, m, n }) => workFor(jobz, m, n),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .info('Positive if a singular value did not converge.')
  .scratch(({ jobz, m, n }) => scratchFor(jobz, m, n))
  .runs(({ jobz, a, s, u, vt }) => {
    const otherwise = jobz === 'O' ? 'A' : null;
    return svdInto(a, s, u ?? otherwise, vt ?? otherwise, s.length > DIVIDE_LEAF ? byDivideAndConquer : LEAF_METHOD);
  });
