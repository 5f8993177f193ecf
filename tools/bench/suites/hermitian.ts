import { type Prefix, random, zeros } from '../data';
import { load, signatureNamed } from '../library';
import { type Arguments, type RoutineCase, type Storage, routineCase } from '../routine-case';
import { type Case, type Contender, OURS, type Suite } from '../suite';

type Options = Partial<RoutineCase>;

const ofOpenBlas = (times: number): Options => ({ target: { times, peer: 'OpenBLAS' } });

/** Arguments for any driver with vectors; each takes those that it has. The eigenvalues are the answer. */
function driver(routine: string, n: number, options: Options = {}, more: Arguments = {}): Case {
  const prefix = routine[0] as Prefix;
  const kd = 20;
  const room = 4 * n * n + 80 * n;
  const definite = (): Storage => {
    const b = random(prefix, n * n, 2);
    for (let j = 0; j < n; j++) b[(b.length / (n * n)) * j * (n + 1)] = n;
    return b;
  };
  const all = (): Arguments => ({
    ...{ itype: 1, jobz: 'V', range: 'A', uplo: 'L', n, kd, vl: 0, vu: 0, il: 1, iu: n, abstol: 0 },
    ...{ a: random(prefix, n * n, 1), lda: n, ap: random(prefix, (n * (n + 1)) / 2, 1), b: definite(), ldb: n },
    ...{ ab: random(prefix, (kd + 1) * n, 1), ldab: kd + 1, d: random('d', n, 1), e: random('d', n, 2) },
    ...{ m: new Int32Array(1), w: zeros('d', n), z: zeros(prefix, n * n), ldz: n, nzc: n, tryrac: new Int32Array(1) },
    ...{ isuppz: new Int32Array(2 * n), ifail: new Int32Array(n), iwork: new Int32Array(12 * n), liwork: 12 * n },
    ...{ work: zeros(prefix, room), lwork: room, rwork: zeros('d', room), lrwork: room },
    ...more,
  });
  const args = (): Arguments => {
    const given = all();
    return Object.fromEntries(signatureNamed(routine).params.map(({ name }) => [name, given[name]]));
  };
  return routineCase({ routine, size: `${n}`, args, answer: ({ w, m }) => [...w.subarray(0, m?.[0])], ...options });
}

function small(n: number, options: Options): Case {
  const calls = Math.ceil(1e6 / (n ** 3 + 200));
  const measured = driver('dsyev', n, { calls, restores: ['a'], ...options });
  const peer = (): Contender => {
    const { Matrix, EigenvalueDecomposition } = load('ml-matrix');
    const a = random('d', n * n, 1);
    const entry = (i: number, j: number): number => a[Math.max(i, j) + n * Math.min(i, j)];
    const matrix = new Matrix(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j))));
    let values: number[];
    return {
      column: 'ml-matrix',
      run() {
        const start = performance.now();
        for (let i = 0; i < calls; i++)
          values = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
        return (performance.now() - start) / 1000 / calls;
      },
      answer: () => values,
    };
  };
  return { ...measured, contenders: () => [...measured.contenders(), peer()] };
}

const level = { times: 1, peer: 'ml-matrix' };

export default {
  title: 'Hermitian eigenproblems with vectors',
  statistic: 'best',
  cases: [
    driver('dsyev', 500, ofOpenBlas(2)),
    driver('dspev', 300, ofOpenBlas(1.5)),
    driver('dsbev', 500, { size: '500, kd = 20', ...ofOpenBlas(1.5) }),
    driver('dsbev', 1000, { size: '1000, kd = 20, values' }, { jobz: 'N' }),
    driver('dsyevd', 500, ofOpenBlas(0.5)),
    driver('dsyevr', 500, ofOpenBlas(0.5)),
    driver('zheevd', 300, ofOpenBlas(0.45)),
    driver('dsygvd', 500, ofOpenBlas(0.45)),
    driver('dstemr', 500),
    driver('dstevx', 2000, { size: '2000, 20 pairs' }, { range: 'I', il: 991, iu: 1010 }),
    // A short native call would time only the foreign-function interface.
    small(4, { columns: [OURS], target: level }),
    small(8, { columns: [OURS], target: level }),
    small(16, { target: [level, { times: 0.7, peer: 'reference' }] }),
    small(64, { target: level }),
  ],
} satisfies Suite;
