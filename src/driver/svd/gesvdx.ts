import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { bdsvdx } from '../../lapack/svd/bdsvdx';
import { bounds, mostSelected, rangeFlag } from '../../lapack/svd/method/selected/selection';
import { dimensions } from '../../core/arguments';
import { askedWork, triangles } from './arguments';
import { svdInto, svdScratch } from '../../lapack/svd/method/dense';

function scratchFor(jobu: string, jobvt: string, m: number, n: number, selected: number): number {
  const reals = jobu === 'V' || jobvt === 'V' ? 2 * Math.min(m, n) * selected : 0;
  return svdScratch(m, n, 0, jobvt === 'V' ? selected : 0, reals);
}

routine(
  { s: 'sgesvdx', d: 'dgesvdx', c: 'cgesvdx', z: 'zgesvdx' },
  'Selected singular values and vectors, by bidiagonalization, bisection and inverse iteration.',
)
  .flag('jobu', 'VN', "Computes the left vectors ('V') or not ('N').")
  .flag('jobvt', 'VN', 'The same for the right vectors.')
  .with(rangeFlag)
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards undefined.', {
    stores: () => false,
    leastLd: ({ m }) => m,
  })
  .finite('a')
  .with(bounds)
  .require('vl', ({ range, m, n, vl }) => range !== 'V' || m * n === 0 || vl >= 0, 'at least 0')
  .require(
    'vu',
    ({ range, m, n, vl, vu }) => range !== 'V' || m * n === 0 || vu > vl,
    ({ vl }) => `above vl = ${vl}`,
  )
  .require(
    'il',
    ({ range, m, n, il }) => range !== 'I' || m * n === 0 || (il >= 1 && il <= Math.min(m, n)),
    ({ m, n }) => `between 1 and min(m, n) = ${Math.min(m, n)}`,
  )
  .require(
    'iu',
    ({ range, m, n, il, iu }) => range !== 'I' || m * n === 0 || (iu >= il && iu <= Math.min(m, n)),
    ({ m, n, il }) => `between il = ${il} and min(m, n) = ${Math.min(m, n)}`,
  )
  .realVector('s', 'out', ({ m, n }) => Math.min(m, n), 'The ns values, in decreasing order.', {
    finally: ({ ns }) => ns,
    whole: true,
  })
  .matrix(
    'u',
    'ldu',
    'out',
    ({ range, m, n, il, iu }) => [m, mostSelected(range, Math.min(m, n), il, iu)],
    'The ns left vectors.',
    {
      job: ({ jobu }) => jobu === 'V',
      leastLd: ({ jobu, m, n }) => (jobu === 'V' && n > 0 ? m : 0),
      finally: ({ m, ns }) => [m, ns],
      whole: true,
    },
  )
  .matrix(
    'vt',
    'ldvt',
    'out',
    ({ range, m, n, il, iu }) => [mostSelected(range, Math.min(m, n), il, iu), n],
    'The ns rows of V^H.',
    {
      job: ({ jobvt }) => jobvt === 'V',
      leastLd: ({ jobvt, range, m, n, il, iu }) =>
        Math.min(m, n, jobvt === 'N' ? 0 : range === 'V' ? 1 : range === 'I' ? iu - il + 1 : n),
      finally: ({ n, ns }) => [ns, n],
      whole: true,
    },
  )
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => Math.max(1, 3 * Math.min(m, n)), {
    asks: ({ m, n }) => askedWork(m, n, false, triangles(m, n) + (COMPLEX ? 0 : 2)) + 16 * Math.min(m, n),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .integers('iwork', 'out', ({ m, n }) => Math.min(m, n), 'With vectors, ns zeros: no vector is left unconverged.', {
    used: ({ jobu, jobvt }) => jobu === 'V' || jobvt === 'V',
    finally: ({ ns }) => ns,
  })
  .info('2 min(m, n) + 1 if neither inverse iteration nor divide and conquer converged.')
  .scratch(({ jobu, jobvt, range, m, n, il, iu }) =>
    scratchFor(jobu, jobvt, m, n, mostSelected(range, Math.min(m, n), il, iu)),
  )
  .runs(({ range, a, vl, vu, il, iu, s, u, vt, iwork }) => {
    iwork.fill(0);
    return svdInto(a, s, u, vt, {
      findsAll: false,
      solve: (b, wantsU, wantsV, exponent) => bdsvdx(b, { range, vl, vu, il, iu }, wantsU || wantsV, exponent),
    });
  });
