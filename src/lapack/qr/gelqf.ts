import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { blockedReflectors, lqFactorization, rowWork } from './arguments';
import { geqrf } from './geqrf';
import { factorRows } from './method/mirrors';

export function gelqf(a: Matrix, tau: Vector): void {
  factorRows(geqrf, a, tau);
}

routine({ s: 'sgelqf', d: 'dgelqf', c: 'cgelqf', z: 'zgelqf' }, 'Factors A = L Q with Householder reflectors.')
  .with(lqFactorization)
  .with(rowWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => gelqf(a, tau));
