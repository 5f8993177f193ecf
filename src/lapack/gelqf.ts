import { routine } from '../core/routine';
import type { Matrix, Vector } from '../core/views';
import { geqrf } from './geqrf';
import { coefficients, dimensions } from './qr/arguments';
import { factorRows } from './qr/mirrors';

export function gelqf(a: Matrix, tau: Vector): void {
  factorRows(geqrf, a, tau);
}

routine({ s: 'sgelqf', d: 'dgelqf', c: 'cgelqf', z: 'zgelqf' }, 'Factors A = L Q with Householder reflectors.')
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards L, with the reflectors right of it.')
  .with(coefficients)
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(1, m)))
  .info()
  .runs(({ a, tau }) => gelqf(a, tau));
