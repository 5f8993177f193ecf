import { random, zeros } from '../data';
import { routineCase, type Arguments, type Storage } from '../routine-case';
import type { Case, Suite } from '../suite';
import { svdAnswer } from '../svd-answer';

const n = 300;
/** Enough for the blocked code. The reference's real routines answer no query. */
const LWORK = 2 * n * n + 100 * n;

function jacobi(routine: string, jobs: Arguments, target?: Case['target']): Case {
  const prefix = routine[0] as 'd' | 'z';
  const part = (x: Storage, i: number, j: number, which: number): number =>
    prefix === 'z' ? x[2 * (i + j * n) + which] : which === 0 ? x[i + j * n] : 0;
  return routineCase({
    routine,
    size: `${n} x ${n}`,
    args: () => ({
      ...{ ...jobs, m: n, n, a: random(prefix, n * n, 1), lda: n, sva: zeros('d', n), mv: 0 },
      ...{ u: zeros(prefix, n * n), ldu: n, v: zeros(prefix, n * n), ldv: n, iwork: new Int32Array(4 * n) },
      ...{
        [prefix === 'z' ? 'cwork' : 'work']: zeros(prefix, LWORK),
        lwork: LWORK,
        rwork: zeros('d', 2 * n),
        lrwork: 2 * n,
      },
    }),
    answer: ({ a, sva, u, v }) =>
      svdAnswer({
        ...{ m: n, n, s: sva },
        u: (i, j, which) => part(routine.endsWith('gesvj') ? a : u, i, j, which),
        vt: (i, j, which) => (1 - 2 * which) * part(v, j, i, which),
      }),
    target,
  });
}

const GESVJ = { joba: 'G', jobu: 'U', jobv: 'V' };
const GEJSV = { joba: 'C', jobu: 'U', jobv: 'V', jobr: 'R', jobt: 'N', jobp: 'N' };

export default {
  title: 'Jacobi SVD with vectors',
  statistic: 'best',
  cases: [
    jacobi('dgesvj', GESVJ, [
      { times: 1.5, peer: 'reference' },
      { times: 1, peer: 'OpenBLAS' },
    ]),
    jacobi('zgesvj', GESVJ, { times: 1.5, peer: 'reference' }),
    jacobi('dgejsv', GEJSV, { times: 2, peer: 'reference' }),
  ],
} satisfies Suite;
