import { random, zeros } from '../data';
import { library } from '../library';
import { routineCase } from '../routine-case';
import { OURS, type Case, type Contender, type Suite } from '../suite';
import { getrf, potrf } from './linear';
import { thin } from './svd';

const ONE_THREAD = 'one thread';
/** Where both columns run the same code, their best times still differ by a few percent. */
const NOT_SLOWER = 0.97;

function onThreads(threads: number, column: string, contender: Contender): Contender {
  function run(): number {
    library.configure({ threads });
    const seconds = contender.run();
    library.configure({ threads: 1 });
    return seconds;
  }
  return { ...contender, column, run };
}

function twoAgainstOne(measured: Case, times: number): Case {
  return {
    ...measured,
    name: `${measured.name}, two threads`,
    tolerance: 0,
    target: { times, peer: ONE_THREAD },
    contenders: () => [
      onThreads(2, OURS, measured.contenders()[0]),
      onThreads(1, ONE_THREAD, measured.contenders()[0]),
    ],
  };
}

function dgemm(n: number): Case {
  return routineCase({
    routine: 'dgemm',
    size: `n = ${n}`,
    args: () => ({
      ...{ transa: 'N', transb: 'N', m: n, n, k: n, alpha: 1, beta: 0 },
      ...{ a: random('d', n * n, 1), lda: n, b: random('d', n * n, 2), ldb: n, c: zeros('d', n * n), ldc: n },
    }),
    // Enough work for the workers to have started by the end of the warm-up.
    calls: Math.ceil(1e8 / n ** 3),
    columns: [OURS],
  });
}

const dgesdd = (n: number): Case =>
  thin('dgesdd', n, n, { calls: Math.ceil(4e6 / n ** 3), restores: ['a'], columns: [OURS] });

export default {
  title: 'Two threads against one',
  statistic: 'best',
  cases: [
    twoAgainstOne(dgemm(1024), 1.6),
    ...[512, 256, 192, 128, 96, 64, 32].map((n) => twoAgainstOne(dgemm(n), NOT_SLOWER)),
    twoAgainstOne(getrf('d', 2000), 1.3),
    twoAgainstOne(potrf('L', 2000), 1.3),
    twoAgainstOne(dgesdd(1000), 1.3),
    ...[700, 500, 300, 200, 100, 32].map((n) => twoAgainstOne(dgesdd(n), NOT_SLOWER)),
  ],
} satisfies Suite;
