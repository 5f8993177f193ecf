import { routine } from '../../core/routine';
import { reverseCommunication } from './arguments';
import { canResume, lacn2 } from './lacn2';

const state = new Int32Array(3);

routine(
  { s: 'slacon', d: 'dlacon', c: 'clacon', z: 'zlacon' },
  'lacn2 with its state inside the library, so that each precision can make one estimate at a time.',
)
  .with(reverseCommunication)
  .require('kase', ({ n, kase }) => kase === 0 || canResume(state, n), '0, unless an estimate is under way')
  .runs(({ v, x, isgn, est, kase }) => lacn2(v, x, isgn ?? null, { est, kase }, state));
