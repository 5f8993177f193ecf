import { lange } from '../../aux/norms/lange';
import { timesPowerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import type { Balancing } from '../../lapack/schur/gebal';
import { trsna } from '../../lapack/schur/trsna';
import { eigenproblem, eigenproblemInfo, vectorJobs } from './arguments';
import { eigensystem } from './method/eigensystem';
import { rescale } from './method/schur-form';

routine(
  { s: 'sgeevx', d: 'dgeevx', c: 'cgeevx', z: 'zgeevx' },
  'The eigenvalues and eigenvectors of a general matrix, with a choice of balancing and with condition numbers.',
)
  .flag('balanc', 'BNPS', "Balancing permutes ('P'), scales ('S'), does both ('B') or nothing ('N').")
  .with(vectorJobs)
  .flag('sense', 'BNEV', "Computes rconde ('E'), rcondv ('V'), both ('B') or neither ('N').")
  .require(
    'sense',
    ({ jobvl, jobvr, sense }) => sense === 'N' || sense === 'V' || (jobvl === 'V' && jobvr === 'V'),
    "'N' or 'V' unless the vectors of both sides are wanted",
  )
  .with(eigenproblem)
  .output('ilo', 'integer', 'As from gebal.')
  .output('ihi', 'integer', 'As from gebal.')
  .realVector('scale', 'out', ({ n }) => n, 'As from gebal.')
  .output('abnrm', 'real', 'The 1-norm of the balanced matrix.')
  .realVector(
    'rconde',
    'out',
    ({ n }) => n,
    'The reciprocal condition number of each eigenvalue of the balanced matrix.',
    {
      job: ({ sense }) => sense === 'E' || sense === 'B',
    },
  )
  .realVector('rcondv', 'out', ({ n }) => n, 'An estimate of that of each of its right eigenvectors.', {
    job: ({ sense }) => sense === 'V' || sense === 'B',
  })
  .workspace('work')
  .workSize(
    'lwork',
    'work',
    ({ jobvl, jobvr, sense, n }) =>
      Math.max(
        1,
        sense === 'V' || sense === 'B'
          ? n * (n + (COMPLEX ? 2 : 6))
          : !COMPLEX && (jobvl === 'V' || jobvr === 'V')
            ? 3 * n
            : 2 * n,
      ),
    { asks: ({ sense, n }) => n * (sense === 'V' || sense === 'B' ? Math.max(130, n + 6) : 130) },
  )
  .workspace('iwork', 'integer', { only: 'real' })
  .workspace('rwork', 'real', { only: 'complex' })
  .with(eigenproblemInfo)
  .scratch(({ n }) => 3 * n * n + 600 * n)
  .runs(({ balanc, sense, n, a, w, vl, vr, scale, rconde, rcondv }) => {
    const results = { ilo: 1, ihi: 0, abnrm: 0, info: 0 };
    const balanced = (matrix: Matrix, { lo, hi }: Balancing, k: number): void => {
      Object.assign(results, { ilo: lo + 1, ihi: hi, abnrm: timesPowerOfTwo(lange('1', matrix), k) });
    };
    const solved = (t: Matrix, k: number): void => {
      trsna(null, t, vl, vr, rconde, rcondv);
      if (rcondv) rescale(rcondv, k);
    };
    if (n > 0)
      results.info = eigensystem(balanc, a, w, vl, vr, scale, { balanced, solved: sense === 'N' ? null : solved });
    return results;
  });
