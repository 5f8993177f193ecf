/** LU factorizations and solves, whose pivots and factors are the reference's. */
import { recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

export function record(precision: Precision): object[] {
  const { prefix } = precision;
  const source = matrixSource(precision, SEED, 'uniform');
  const generate = (m: number, n: number): Reals =>
    source(m, n, { structure: 'dense', spectrum: 'geometric', condition: 2, norm: 1 });
  const shapes = [
    [1, 1],
    [5, 3],
    [3, 5],
    [35, 12],
  ];
  const [n, nrhs] = [6, 2];
  const system = { n, nrhs, lda: n, b: generate(n, nrhs), ldb: n };
  const solved = recordCall(`${prefix}gesv`, { ...system, a: generate(n, n) });
  return [
    ...shapes.map(([m, n]) => recordCall(`${prefix}getrf`, { m, n, a: generate(m, n), lda: m })),
    solved,
    ...[...'NTC'].map((trans) =>
      recordCall(`${prefix}getrs`, { ...system, trans, a: solved.outputs.a, ipiv: solved.outputs.ipiv }),
    ),
  ];
}
