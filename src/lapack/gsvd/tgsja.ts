import { setIdentity } from '../../aux/storage/laset';
import { normalize } from '../../aux/scaling/method/safe-range';
import { timesPowerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import { allFinite } from '../../kernels/norms';
import { sizes, toleranceChecks, tolerances, values } from './arguments';
import { MOST_CYCLES, solveByJacobi } from './method/jacobi';
import { type Pair, type Ranks, type Values, coreOf } from './method/pair';
import { restoreScale, setStructuralValues } from './method/values';

function solveTriangularPair(pair: Pair, ranks: Ranks, tola: number, tolb: number, { alpha, beta }: Values): number {
  const core = coreOf(pair, ranks);
  const exponents = { a: normalize(core.a), b: normalize(core.b) };
  const scaled = { a: timesPowerOfTwo(tola, -exponents.a), b: timesPowerOfTwo(tolb, -exponents.b) };
  setStructuralValues({ alpha, beta }, ranks);
  const cycles = solveByJacobi(core, scaled, exponents, { alpha: alpha.from(ranks.k), beta: beta.from(ranks.k) });
  if (cycles > MOST_CYCLES) restoreScale(core, exponents);
  return cycles;
}

routine(
  { s: 'stgsja', d: 'dtgsja', c: 'ctgsja', z: 'ztgsja' },
  'The generalized SVD U^H A Q = D1 (0 R), V^H B Q = D2 (0 R) of a pair that ggsvp3 has reduced, by Jacobi rotations.',
)
  .flag(
    'jobu',
    'UIN',
    "Multiplies the given U by the rotations ('U'), starts from the identity ('I'), or neither ('N').",
  )
  .flag('jobv', 'VIN', "The same for V: 'V', 'I' or 'N'.")
  .flag('jobq', 'QIN', "The same for Q: 'Q', 'I' or 'N'.")
  .with(sizes)
  .integer('k', 'The k of ggsvp3.')
  .integer('l', 'The l of ggsvp3.')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A as ggsvp3 leaves it; afterwards min(m, k + l) rows of (0 R).', {
    partial: true,
  })
  .finite('a', ({ a, n, k, l }) => allFinite(a.block(0, n - l, Math.min(k + l, a.rows), l)))
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ p, n }) => [p, n],
    'B as ggsvp3 leaves it; afterwards D2 (0 R), with the rest of R.',
    {
      partial: true,
    },
  )
  .finite('b', ({ b, n, l }) => allFinite(b.block(0, n - l, l, l)))
  .with(tolerances)
  .with(values)
  .matrix('u', 'ldu', 'inout', ({ m }) => [m, m], 'U.', {
    job: ({ jobu }) => jobu !== 'N',
    reads: ({ jobu }) => jobu === 'U',
    whole: true,
  })
  .finite('u', ({ jobu, u, m, k, l }) => jobu !== 'U' || allFinite(u!.sliceColumns(k, Math.min(k + l, m))))
  .matrix('v', 'ldv', 'inout', ({ p }) => [p, p], 'V.', {
    job: ({ jobv }) => jobv !== 'N',
    reads: ({ jobv }) => jobv === 'V',
    whole: true,
  })
  .finite('v', ({ jobv, v, l }) => jobv !== 'V' || allFinite(v!.sliceColumns(0, l)))
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], 'Q.', {
    job: ({ jobq }) => jobq !== 'N',
    reads: ({ jobq }) => jobq === 'Q',
    whole: true,
  })
  .finite('q', ({ jobq, q, n, l }) => jobq !== 'Q' || allFinite(q!.from(0, n - l)))
  // Last, since netlib's testers pass any k and l with an illegal leading dimension.
  .require(
    'k',
    ({ m, n, k }) => k >= 0 && k <= Math.min(m, n),
    ({ m, n }) => `between 0 and min(m, n) = ${Math.min(m, n)}`,
  )
  .require(
    'l',
    ({ p, n, k, l }) => l >= 0 && l <= Math.min(p, n - k),
    ({ p, n, k }) => `between 0 and min(p, n - k) = ${Math.min(p, n - k)}`,
  )
  .with(toleranceChecks)
  .workspace('work')
  .output('ncycle', 'integer', 'The number of cycles.')
  .info('1 if 40 cycles did not converge.')
  .sample({ k: 0 })
  .runs(({ jobu, jobv, jobq, k, l, a, b, tola, tolb, alpha, beta, u, v, q }) => {
    if (jobu === 'I') setIdentity(u!);
    if (jobv === 'I') setIdentity(v!);
    if (jobq === 'I') setIdentity(q!);
    const ncycle = solveTriangularPair({ a, b, u, v, q }, { k, l }, tola, tolb, { alpha, beta });
    return { ncycle, info: ncycle > MOST_CYCLES ? 1 : 0 };
  });
