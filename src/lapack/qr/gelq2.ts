import { routine } from '../../core/routine';
import { lqFactorization } from './arguments';
import { geqr2 } from './geqr2';
import { factorRows } from './method/mirrors';

routine(
  { s: 'sgelq2', d: 'dgelq2', c: 'cgelq2', z: 'zgelq2' },
  'Factors A = L Q with Householder reflectors, unblocked.',
)
  .with(lqFactorization)
  .info()
  .runs(({ a, tau }) => factorRows(geqr2, a, tau));
