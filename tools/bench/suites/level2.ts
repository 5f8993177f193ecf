import { random, type Prefix } from '../data';
import { signatureNamed } from '../library';
import type { Case, Suite } from '../suite';
import { LARGE_BUFFER, LENGTHS, folded, nearIdentity, tightLoop } from '../tight-loop';

/** All that stdlib has. */
const ROUTINES =
  'sgemv dgemv cgemv sger dger ssymv dsymv sspmv dspmv ssyr dsyr ssyr2 dsyr2 sspr dspr strmv dtrmv strsv dtrsv';

type Flags = { uplo?: string; trans?: string };

function variants(routine: string): Flags[] {
  const has = (flag: string): boolean => signatureNamed(routine).params.some(({ name }) => name === flag);
  const triangles: Flags[] = has('uplo') ? [{ uplo: 'U' }, { uplo: 'L' }] : [{}];
  const transposes = routine.startsWith('c') ? 'NTC' : 'NT';
  return has('trans') ? triangles.flatMap((flags) => [...transposes].map((trans) => ({ ...flags, trans }))) : triangles;
}

function matrixCase(routine: string, flags: Flags, n: number, buffer?: number): Case {
  const prefix = routine[0] as Prefix;
  const { params } = signatureNamed(routine);
  const output = params.find(({ intent }) => intent !== 'in')!.name;
  const matrix = (): Float32Array | Float64Array =>
    output === 'x' ? nearIdentity(prefix, n) : random(prefix, n * n, 3);
  return tightLoop(n * n, {
    routine,
    size: [...Object.values(flags), `n = ${n}`].join(', '),
    buffer,
    args: () => ({
      ...flags,
      ...{ diag: 'N', m: n, n, lda: n, incx: 1, incy: 1, alpha: 0.75, beta: 0.5 },
      ...{ x: random(prefix, n, 1), y: random(prefix, n, 2) },
      ...(params.some(({ name }) => name === 'ap') ? { ap: random(prefix, (n * (n + 1)) / 2, 3) } : { a: matrix() }),
    }),
    answer: (outputs) => folded(outputs[output]),
  });
}

export default {
  title: 'Level-2 BLAS in a tight loop',
  statistic: 'best',
  cases: [
    ...ROUTINES.split(' ').flatMap((routine) =>
      variants(routine).flatMap((flags) => LENGTHS.map((n) => matrixCase(routine, flags, n))),
    ),
    matrixCase('dgemv', { trans: 'N' }, 8, LARGE_BUFFER),
  ],
} satisfies Suite;
