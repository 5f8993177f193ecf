import { routine } from '../../core/routine';
import { bidiagonalization, gebrd } from './gebrd';

routine({ s: 'sgebd2', d: 'dgebd2', c: 'cgebd2', z: 'zgebd2' }, 'The reduction of gebrd, one reflector at a time.')
  .with(bidiagonalization)
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .runs(({ a, d, e, tauq, taup }) => gebrd(a, d, e, tauq, taup, Infinity));
