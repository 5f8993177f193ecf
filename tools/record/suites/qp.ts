/** Netlib's suite for QR with column pivoting. */
import { matrixSource, type MatrixType } from '../generate';
import { expectSuccess, type Precision, type Reals } from '../reference';
import { diagonalModuli, LWORK, recordDiagonal, SEED, SHAPES } from '../triangular';

export function record(precision: Precision): object[] {
  const source = matrixSource(precision, SEED, 'uniform');
  const geqp3 = precision.routine('geqp3', `ii *i ** *i ${precision.complex ? '*' : ''} !`);
  const work = precision.elements(LWORK);

  return SHAPES.flatMap(({ m, n }) => {
    const generate = (spectrum: MatrixType['spectrum']): Reals =>
      source(m, n, { structure: 'dense', spectrum, condition: 2 / precision.ulp, norm: 1 });

    const [oneSmall, geometric, oneLarge] = (['oneSmall', 'geometric', 'oneLarge'] as const).map(generate);
    const half = Math.max(1, Math.floor(n / 2));
    const types: [Reals, (column: number) => boolean][] = [
      [precision.elements(m * n), () => false],
      [oneSmall, () => false],
      [geometric, () => false],
      // The last three types differ only in their fixed columns.
      [oneLarge, (column) => column <= half],
      [oneLarge, (column) => column >= half],
      [oneLarge, (column) => column % 2 === 1],
    ];

    return types.map(([a, isFixed], index) => {
      const jpvt = Array.from({ length: n }, (_, j) => Number(isFixed(j + 1)));
      const diagonal = recordDiagonal(precision, a, (r) => {
        const tau = precision.elements(Math.min(m, n));
        const rwork = precision.complex ? [precision.reals(2 * n)] : [];
        expectSuccess('geqp3', geqp3(m, n, r, Math.max(1, m), Int32Array.from(jpvt), tau, work, LWORK, ...rwork));
        return diagonalModuli(precision, r, m, n, 'first');
      });
      return { m, n, type: index + 1, a, jpvt, diagonal };
    });
  });
}
