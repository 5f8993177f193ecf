import { order, square } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { allFinite } from '../../kernels/norms';
import { conditionFromNorm, conditionNorm, estimatorWork } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { luFactors } from './getrs';

const ANORM_POSITION = 5;

export function gecon(norm: '1' | 'O' | 'I', lu: Matrix, anorm: number): { rcond: number; info: number } {
  const rcond = reciprocalCondition(norm, luFactors(lu, null), anorm);
  if (lu.cols > 0 && !Number.isFinite(anorm)) return { rcond, info: -ANORM_POSITION };
  const isUnexplained = rcond === 0 && anorm > 0 ? !allFinite(lu) : !Number.isFinite(rcond);
  return { rcond, info: isUnexplained ? 1 : 0 };
}

routine(
  { s: 'sgecon', d: 'dgecon', c: 'cgecon', z: 'zgecon' },
  'Estimates the reciprocal condition number of a matrix from its factors of getrf.',
)
  .with(conditionNorm)
  .with(order)
  .with(square('a', 'in', 'L and U, as getrf leaves them.'))
  .with(conditionFromNorm)
  .with(estimatorWork)
  .info(
    '-5, without xerbla, if anorm is NaN (rcond is then NaN) or Inf (rcond is 0). 1 if rcond is NaN or Inf, or is 0 because the factors hold Inf.',
  )
  .runs(({ norm, a, anorm }) => gecon(norm, a, anorm));
