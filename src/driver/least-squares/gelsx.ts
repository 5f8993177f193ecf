import { routine } from '../../core/routine';
import { pivotedSystem } from './arguments';
import { gelsy } from './gelsy';

routine(
  { s: 'sgelsx', d: 'dgelsx', c: 'cgelsx', z: 'zgelsx' },
  'Finds the least X that minimizes |B - A X|. LAPACK has replaced it with gelsy; here both give the same result.',
)
  .with(pivotedSystem)
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .finite('a')
  .runs(({ a, b, jpvt, rcond }) => ({ rank: gelsy(a, b, jpvt, rcond) }));
