import { workOfBothStages } from '../../aux/machine/ilaenv2stage';
import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { HERMITIAN, noReflectors, tridiagonalResult } from './arguments';
import { writeTridiagonal } from './method/reduction';
import { reduceBand } from './sbtrd';
import { reduceToBand } from './sytrd_sy2sb';
import { STAGE_BANDWIDTH } from './tuning';

/** What the reference asks for. */
export function twoStageWork(n: number): number {
  return workOfBothStages(1, n, STAGE_BANDWIDTH);
}

routine(
  { s: 'ssytrd_2stage', d: 'dsytrd_2stage', c: 'chetrd_2stage', z: 'zhetrd_2stage' },
  `Reduces a ${HERMITIAN} matrix to a real tridiagonal one by way of a band matrix, with kd = ${STAGE_BANDWIDTH} diagonals on either side.`,
)
  .with(noReflectors)
  .with(storedTriangle)
  .with(
    triangle(
      'a',
      'inout',
      'A triangle of A; afterwards the band, and beyond it the reflectors of the first stage.',
      true,
    ),
  )
  .with(tridiagonalResult)
  .vector('tau', 'out', ({ n }) => n - STAGE_BANDWIDTH, 'The n - kd coefficients of those reflectors.')
  .workspace('hous2')
  .workSize('lhous2', 'hous2', () => 1, { asks: ({ n }) => 4 * n })
  .workspace('work')
  .workSize('lwork', 'work', () => 1, { asks: ({ n }) => twoStageWork(n) })
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, a, d, e, tau }) =>
    writeTridiagonal(reduceBand(reduceToBand(uplo, a, STAGE_BANDWIDTH, tau), null), d, e),
  );
