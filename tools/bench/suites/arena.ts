import { random, type Prefix } from '../data';
import { signatureNamed } from '../library';
import { routineCase, type Arguments } from '../routine-case';
import { FIRST, OURS, type Case, type Suite, type Target } from '../suite';
import { folded, nearIdentity } from '../tight-loop';

function timed(routine: string, flags: Arguments, n: number, inArena: boolean, target?: Target): Case {
  const prefix = routine[0] === 'i' ? 'd' : (routine[0] as Prefix);
  const { params } = signatureNamed(routine);
  const output = params.find(({ intent }) => intent !== 'in')?.name;
  const isLevel2 = params.some(({ name }) => /^(lda|ap)$/.test(name));
  const args = (): Arguments => {
    const [x, y] = [1, 2].map((seed) => random(prefix, n, seed));
    const a = output === 'x' ? nearIdentity(prefix, n) : random(prefix, n * n, 3);
    const given: Arguments = isLevel2
      ? { a, ap: a.slice(0, (n * (n + 1)) / 2), x, y }
      : { dx: x, dy: y, zx: x.slice(), zy: y.slice(), x };
    const all: Arguments = {
      ...given,
      ...flags,
      diag: 'N',
      m: n,
      n,
      lda: n,
      incx: 1,
      incy: 1,
      alpha: 0.75,
      beta: 0.5,
      da: 0.75,
      za: 0.75,
    };
    return Object.fromEntries(params.map(({ name }) => [name, all[name]]));
  };
  return routineCase({
    routine,
    size: [...Object.values(flags), `n = ${n}`, ...(inArena ? ['in an arena'] : [])].join(', '),
    args,
    answer: output ? (outputs) => folded(outputs[output]) : undefined,
    calls: Math.ceil(2e6 / (isLevel2 ? n * n : n)),
    columns: [OURS, FIRST, 'reference', 'OpenBLAS'],
    inArena,
    target,
  });
}

const TARGET = { times: 2.5, peer: FIRST };
const TRANSPOSES = [{ trans: 'N' }, { trans: 'T' }];
const TRIANGLES = [{ uplo: 'U' }, { uplo: 'L' }];

export default {
  title: 'Levels 1 and 2 on SIMD',
  statistic: 'best',
  cases: [
    ...TRANSPOSES.map((flags) => timed('dgemv', flags, 1000, true, TARGET)),
    timed('dger', {}, 1000, true, TARGET),
    ...TRIANGLES.map((flags) => timed('dsymv', flags, 1000, true, TARGET)),
    ...TRANSPOSES.flatMap((flags) => [64, 1000].map((n) => timed('dgemv', flags, n, false))),
    ...[64, 1000].map((n) => timed('dger', {}, n, false)),
    ...[16, 300].map((n) => timed('dgemv', TRANSPOSES[0], n, true)),
    timed('zgemv', TRANSPOSES[0], 500, true),
    timed('dger', {}, 300, true),
    ...['dspmv', 'dsyr', 'dspr2'].map((routine) => timed(routine, TRIANGLES[0], 1000, true)),
    timed('dtrsv', { uplo: 'U', trans: 'N' }, 1000, true),
    ...['daxpy', 'ddot', 'dnrm2', 'dasum', 'idamax'].flatMap((routine) =>
      [128, 1000].map((n) => timed(routine, {}, n, true)),
    ),
  ],
} satisfies Suite;
