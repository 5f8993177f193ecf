import { routine } from '../../core/routine';
import { dimensions } from '../../core/arguments';
import { byDivideAndConquer } from '../../lapack/svd/method/methods';
import { singularValues, svdWorkSize } from './arguments';
import { svdInto, svdScratch } from '../../lapack/svd/method/dense';

function scratchFor(jobz: string, m: number, n: number): number {
  const order = jobz === 'N' ? 0 : Math.min(m, n);
  return svdScratch(m, n, jobz === 'O' && m >= n ? order : 0, jobz === 'A' ? n : order, 3 * order ** 2);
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
  .with(svdWorkSize)
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .info('Positive if a singular value did not converge.')
  .scratch(({ jobz, m, n }) => scratchFor(jobz, m, n))
  .runs(({ jobz, a, s, u, vt }) => {
    const otherwise = jobz === 'O' ? 'A' : null;
    return svdInto(a, s, u ?? otherwise, vt ?? otherwise, byDivideAndConquer);
  });
