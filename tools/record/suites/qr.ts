/** Netlib's QR, LQ and RQ suites, which have the same dimensions and eight matrix types, and here the same matrices. */
import { badConditions, matrixSource, type Structure } from '../generate';
import { expectSuccess, type Precision, type Reals } from '../reference';
import { diagonalModuli, LWORK, recordDiagonal, SEED, SHAPES } from '../triangular';

export function record(precision: Precision): object[] {
  const source = matrixSource(precision, SEED, 'symmetric');
  const { bad, worst } = badConditions(precision);
  const small = precision.safeMin / precision.ulp / 4;
  const work = precision.elements(LWORK);

  return SHAPES.flatMap(({ m, n }) => {
    const generate = (structure: Structure, condition: number): Reals =>
      source(m, n, { structure, spectrum: 'geometric', condition: n > 1 ? condition : 1, norm: 1 });

    const solver = (name: string, corner: 'first' | 'last'): ((a: Reals) => Reals) => {
      const factor = precision.routine(name, 'ii *i * *i !');
      return (a) => {
        expectSuccess(name, factor(m, n, a, Math.max(1, m), precision.elements(Math.min(m, n)), work, LWORK));
        return diagonalModuli(precision, a, m, n, corner);
      };
    };

    const types = (['diagonal', 'upper', 'lower', 'dense'] as const).map((kind) => ({
      a: generate(kind, 2),
      scale: 1,
    }));
    const dense = types[3].a;
    types.push({ a: generate('dense', bad), scale: 1 }, { a: generate('dense', worst), scale: 1 });
    // The norms near underflow and overflow are powers of two, so these types need no matrix of their own.
    types.push({ a: dense, scale: small }, { a: dense, scale: 1 / small });

    return types.map(({ a, scale }, index) => {
      const scaled = a.map((x) => x * scale);
      const diagonals = {
        geqrf: recordDiagonal(precision, scaled, solver('geqrf', 'first')),
        gelqf: recordDiagonal(precision, scaled, solver('gelqf', 'first')),
        gerqf: recordDiagonal(precision, scaled, solver('gerqf', 'last')),
      };
      return { m, n, type: index + 1, a, scale, diagonals };
    });
  });
}
