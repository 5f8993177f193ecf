import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { onAdjoint } from '../qr/method/mirrors';
import { OPAQUE, factoredRows, twoQueries } from './arguments';
import { geqr } from './geqr';
import { answeredSize, planBlocks, sizeOfPlan } from './method/plan';

routine(
  { s: 'sgelq', d: 'dgelq', c: 'cgelq', z: 'zgelq' },
  'Factors A = L Q by the method that suits its shape. gemlq applies Q.',
)
  .with(dimensions)
  .with(factoredRows)
  .vector('t', 'out', 'later', OPAQUE, { whole: true })
  .workSize('tsize', 't', ({ m, n }) => 5 + Math.min(m, n))
  .length('t', ({ m, n, tsize }) => sizeOfPlan(planBlocks(n, m, tsize)))
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(1, Math.min(m, n))), {
    asks: ({ m, n }) => Math.max(m, n),
  })
  .with(twoQueries)
  .answers('t', ({ m, n, tsize, lwork }) => [answeredSize(n, m, tsize, lwork)])
  .info()
  .runs(({ a, t }) => onAdjoint(a, (columns) => geqr(columns, t)));
