import { random, zeros } from '../data';
import { routineCase, type Arguments, type RoutineCase, type Storage } from '../routine-case';
import { FIRST, OURS, type Case, type Contender, type Suite } from '../suite';
import { svdAnswer } from '../svd-answer';
import { svdPeers } from '../svd-peers';

type Options = Partial<RoutineCase>;

const SEED = 1;

/** The `count` largest triplets of an m x n matrix with m >= n. */
function triplets(routine: string, m: number, n: number, count: number, jobs: Arguments, options: Options): Case {
  const prefix = routine[0] as 'd' | 'z';
  const width = prefix === 'z' ? 2 : 1;
  const entries = (x: Storage, ld: number) => (i: number, j: number, part: number) =>
    part < width ? x[width * (i + j * ld) + part] : 0;
  return routineCase({
    routine,
    size: `${m} x ${n}`,
    args: () => ({
      ...{ ...jobs, m, n, a: random(prefix, m * n, SEED), lda: m, s: zeros('d', n) },
      ...{ u: zeros(prefix, m * count), ldu: m, vt: zeros(prefix, count * n), ldvt: count },
      ...{ rwork: zeros('d', prefix === 'z' ? n * (2 * m + 5 * n + 7) : 0), iwork: new Int32Array(12 * n) },
    }),
    answer: ({ s, u, vt }) => svdAnswer({ m, n, s: s.subarray(0, count), u: entries(u, m), vt: entries(vt, count) }),
    ...options,
  });
}

export function thin(routine: string, m: number, n: number, options: Options): Case {
  return triplets(routine, m, n, n, { jobz: 'S', jobu: 'S', jobvt: 'S' }, options);
}

function withPeers(m: number, n: number, options: Options): Case {
  const measured = thin('dgesdd', m, n, options);
  const peers = (): Contender[] => svdPeers(random('d', m * n, SEED), m, n, options.calls ?? 1);
  return { ...measured, contenders: () => [...measured.contenders(), ...peers()] };
}

function fewBesideAll(n: number, count: number): Case {
  const jobs = { jobu: 'V', jobvt: 'V', vl: 0, vu: 0, il: 1, iu: count, ns: new Int32Array(1) };
  const peer = 'our dgesvdx, all';
  const options = { size: `${n} x ${n}, ${count} triplets`, target: { times: 2, peer } };
  const few = triplets('dgesvdx', n, n, count, { ...jobs, range: 'I' }, options);
  const all = triplets('dgesvdx', n, n, n, { ...jobs, range: 'A' }, { columns: [OURS] });
  return { ...few, contenders: () => [...few.contenders(), { column: peer, run: all.contenders()[0].run }] };
}

export default {
  title: 'SVD with thin vectors',
  statistic: 'best',
  cases: [
    withPeers(500, 500, {
      target: [
        { times: 2.5, peer: 'reference' },
        { times: 0.5, peer: 'OpenBLAS' },
        { times: 25, peer: 'ml-matrix' },
        { times: 1.1, peer: FIRST },
      ],
    }),
    withPeers(2000, 200, { target: { times: 2.5, peer: 'reference' } }),
    withPeers(32, 32, { calls: 100, restores: ['a'], target: { times: 1.2, peer: 'reference' } }),
    // A short native call would time only the foreign-function interface.
    withPeers(4, 4, {
      calls: 5000,
      restores: ['a'],
      columns: [OURS, FIRST],
      target: [
        { times: 1, peer: 'ml-matrix' },
        { times: 1, peer: 'svd-js' },
        { times: 1.5, peer: FIRST },
      ],
    }),
    thin('zgesdd', 300, 300, { target: { times: 1.5, peer: 'reference' } }),
    thin('dgesvd', 500, 500, {
      target: [
        { times: 1.5, peer: 'reference' },
        { times: 1, peer: 'OpenBLAS' },
      ],
    }),
    fewBesideAll(500, 5),
  ],
} satisfies Suite;
