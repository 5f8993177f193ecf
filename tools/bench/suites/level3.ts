import { random, type Prefix } from '../data';
import { routineCase, type RoutineCase } from '../routine-case';
import { OURS, type Case, type Suite } from '../suite';

const n = 512;

function square(routine: string, flags: Record<string, string>, cubes: number, more?: Partial<RoutineCase>): Case {
  return routineCase({
    routine,
    size: `${Object.values(flags).join('')}, n = ${n}`,
    args() {
      const [a, b, c] = [1, 2, 3].map((seed) => random(routine[0] as Prefix, n * n, seed));
      // A heavy diagonal makes a triangle of A well conditioned.
      for (let i = 0; i < n; i++) a[(i * (n + 1) * a.length) / n ** 2] = n;
      return { ...flags, m: n, n, k: n, alpha: 1, a, lda: n, b, ldb: n, beta: 0, c, ldc: n };
    },
    flops: cubes * n ** 3,
    ...more,
  });
}

const PLAIN = { transa: 'N', transb: 'N' };

/** Beside our own dgemm, whose time is scaled to the same number of operations. */
function againstDgemm(routine: string, flags: Record<string, string>, cubes: number, times = 0.7): Case {
  const measured = square(routine, flags, cubes, { columns: [OURS, 'OpenBLAS'], target: { times, peer: 'our dgemm' } });
  return {
    ...measured,
    contenders() {
      const [dgemm] = square('dgemm', PLAIN, 2, { columns: [OURS] }).contenders();
      return [...measured.contenders(), { column: 'our dgemm', run: () => (dgemm.run() * cubes) / 2 }];
    },
  };
}

/** Every combination of the flags' letters. */
function variants(routine: string, letters: Record<string, string>, cubes: number): Case[] {
  const combinations = Object.entries(letters).reduce(
    (partial, [name, choices]) =>
      partial.flatMap((flags) => [...choices].map((letter) => ({ ...flags, [name]: letter }))),
    [{}],
  );
  return combinations.map((flags) => againstDgemm(routine, flags, cubes));
}

const TRIANGULAR = { side: 'LR', uplo: 'UL', transa: 'NT', diag: 'N' };

export default {
  title: 'Level-3 BLAS',
  statistic: 'best',
  cases: [
    square('dgemm', PLAIN, 2, { target: { times: 3, peer: 'reference' } }),
    square('zgemm', PLAIN, 8, { target: { times: 2, peer: 'reference' } }),
    againstDgemm('sgemm', PLAIN, 2, 1.7),
    ...variants('dgemm', { transa: 'NT', transb: 'T' }, 2),
    ...variants('dgemm', { transa: 'T', transb: 'N' }, 2),
    ...variants('dsymm', { side: 'LR', uplo: 'UL' }, 2),
    ...variants('dsyrk', { uplo: 'UL', trans: 'NT' }, 1),
    ...variants('dsyr2k', { uplo: 'UL', trans: 'NT' }, 2),
    ...variants('dtrmm', TRIANGULAR, 1),
    ...variants('dtrsm', TRIANGULAR, 1),
  ],
} satisfies Suite;
