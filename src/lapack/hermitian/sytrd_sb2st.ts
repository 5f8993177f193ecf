import { storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { HERMITIAN, reducedBand, noReflectors, tridiagonalResult } from './arguments';
import { writeTridiagonal } from './method/reduction';
import { sbtrd } from './sbtrd';

routine(
  { s: 'ssytrd_sb2st', d: 'dsytrd_sb2st', c: 'chetrd_hb2st', z: 'zhetrd_hb2st' },
  `The second of two stages: reduces a ${HERMITIAN} band matrix to a real tridiagonal one, as sbtrd does.`,
)
  .flag('stage1', 'NY', "Whether A comes from the first stage ('Y') or not ('N'), which makes no difference.")
  .with(noReflectors)
  .with(storedTriangle)
  .with(reducedBand)
  .with(tridiagonalResult)
  .workspace('hous')
  .workSize('lhous', 'hous', () => 1, { asks: ({ n }) => 4 * n })
  .workspace('work')
  .workSize('lwork', 'work', () => 1, { asks: ({ n, kd }) => (2 * kd + 1) * n + kd })
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ ab, d, e }) => writeTridiagonal(sbtrd(ab, null), d, e));
