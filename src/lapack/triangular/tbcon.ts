import { routine } from '../../core/routine';
import { bandTriangle, conditionEstimate, conditionNorm, estimatorWork, halfBandwidth } from '../refinement/arguments';
import { triangular } from './arguments';
import { trcon } from './trcon';

routine(
  { s: 'stbcon', d: 'dtbcon', c: 'ctbcon', z: 'ztbcon' },
  'Estimates the reciprocal condition number of a triangular band matrix.',
)
  .with(conditionNorm)
  .with(triangular)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'in', 'A.'))
  .with(conditionEstimate)
  .with(estimatorWork)
  .info()
  .runs(({ norm, diag, ab }) => ({ rcond: trcon(norm, diag, ab) }));
