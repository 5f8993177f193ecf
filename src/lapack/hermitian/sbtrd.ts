import { moderate } from '../../aux/scaling/method/safe-range';
import { setIdentity } from '../../aux/storage/laset';
import { storedTriangle } from '../../core/arguments';
import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX, ONE, abs, mul, phase, re } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { chase } from '../../kernels/band-rotation';
import { scale } from '../../kernels/vector';
import { scratchTridiagonal } from '../tridiagonal/method/tridiagonal';
import { HERMITIAN, reducedBand, tridiagonalResult } from './arguments';
import { widthOf, workingBand } from './method/bands';
import { type ScaledTridiagonal, storeTridiagonal, writeTridiagonal } from './method/reduction';

/** Schwarz's reduction: each element of a column is rotated away, and its bulge chased off the band. Q becomes Q G^H. */
export function reduceBand(ab: Band, q: Matrix | null): ScaledTridiagonal {
  const n = ab.cols;
  const width = widthOf(ab);
  const a = workingBand(ab);
  const exponent = moderate(a.storage());
  for (let j = 0; j < n - 2; j++) for (let i = Math.min(j + width, n - 1); i > j + 1; i--) chase(a, i, j, j, q);

  const t = scratchTridiagonal(n);
  for (let j = 0; j < n; j++) t.d[j] = re(a.get(j, j));
  // In complex, a diagonal matrix of phases makes T real.
  for (let j = 0, turn = ONE; j < n - 1; j++) {
    const beside = a.get(j + 1, j);
    t.e[j] = COMPLEX ? abs(beside) : re(beside);
    if (COMPLEX && q) scale((turn = phase(mul(turn, phase(beside)))), q.column(j + 1));
  }
  return { t, exponent };
}

export function sbtrd(ab: Band, q: Matrix | null): ScaledTridiagonal {
  const reduced = reduceBand(ab, q);
  storeTridiagonal(reduced, ab);
  return reduced;
}

routine(
  { s: 'ssbtrd', d: 'dsbtrd', c: 'chbtrd', z: 'zhbtrd' },
  `Reduces a ${HERMITIAN} band matrix to a real tridiagonal one, T = Q^H A Q.`,
)
  .flag('vect', 'VUN', "Forms Q ('V'), multiplies a given X by it ('U'), or neither ('N').")
  .with(storedTriangle)
  .with(reducedBand)
  .with(tridiagonalResult)
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], "X for 'U'; afterwards Q or X Q.", {
    job: ({ vect }) => vect !== 'N',
    reads: ({ vect }) => vect === 'U',
    whole: true,
  })
  .workspace('work')
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ vect, ab, d, e, q }) => {
    if (vect === 'V') setIdentity(q!);
    writeTridiagonal(sbtrd(ab, q), d, e);
  });
