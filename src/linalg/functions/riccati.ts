/**
 * The algebraic Riccati equations, by the stable deflating subspace of an extended pencil, which needs no inverse of R
 * (Van Dooren, "A generalized eigenvalue approach for solving Riccati equations"), balanced so that it keeps its
 * structure (Benner, "Symplectic balancing of Hamiltonian matrices").
 */
import * as lapack from 'lapack-ts';
import { exponent, powerOfTwo } from '../../core/floats';
import { cabs, widened } from '../../numbers/complex';
import type { Complex } from '../../types';
import { define } from '../arrays/arguments';
import {
  type Dense,
  adjoint,
  block,
  columns,
  combination,
  copyOf,
  entry,
  epsilonOf,
  hermitianPart,
  identity,
  inCommonType,
  scaleEntries,
  setBlock,
  tabulate,
  zeros,
} from '../arrays/dense';
import { expectAgreement, readLike, readMatrix, readSquare } from '../arrays/input';
import { result } from '../arrays/output';
import { expectHermitian } from '../arrays/symmetry';
import type { CommonTypeOf, MatrixInput } from '../arrays/types';
import { factorLu } from '../calls/factors';
import { factorQr, formQ } from '../calls/qr';
import { lange, product, run } from '../calls/routines';
import { pencilForm } from '../calls/schur';
import { equilibrate, factorRegular } from '../calls/solve';
import type { NDArray } from '../result';

type Problem = Record<'a' | 'b' | 'q' | 'r', Dense>;
/** Three rows of three blocks, of orders n, n and m; null for zeros. */
type Blocks = (Dense | null)[][];

function readProblem(A: unknown, B: unknown, Q: unknown, R: unknown): Problem {
  const given = { A: readSquare('A', A), B: readMatrix('B', B), R: readSquare('R', R) };
  expectAgreement(given.B.rows === given.A.rows && given.B.cols === given.R.rows, 'the shapes', given);
  const weights = readLike('Q', Q, given.A);
  expectHermitian('Q', weights);
  expectHermitian('R', given.R);
  const [a, b, q, r] = inCommonType(given.A, given.B, weights, given.R);
  return { a, b, q, r };
}

const minus = (a: Dense): Dense => combination([[-1, a]]);

function assembled({ b: { dtype, rows: n, cols: m } }: Problem, blocks: Blocks): Dense {
  const whole = zeros(dtype, 2 * n + m, 2 * n + m);
  blocks.forEach((row, i) => row.forEach((part, j) => part && setBlock(whole, i * n, j * n, part)));
  return whole;
}

/** Scales both matrices by a similarity whose first two blocks are inverse to each other, and returns the first. */
function balance(h: Dense, j: Dense, n: number): number[] {
  const order = h.rows;
  const moduli = tabulate('float64', order, order, (i, k) =>
    i === k ? 0 : cabs(entry(h, i, k)) / 2 + cabs(entry(j, i, k)) / 2,
  );
  const scale = new Float64Array(order);
  run('gebal', moduli, [lapack.sgebal, lapack.dgebal])('S', order, moduli.data, order, [0], [0], scale);
  const powers = Array.from(scale, exponent);
  const shared = powers.slice(0, n).map((power, i) => Math.round((powers[n + i] - power) / 2));
  const rows = [...shared, ...shared.map((power) => -power), ...powers.slice(2 * n).map((power) => -power)];
  for (const a of [h, j])
    scaleEntries(
      a,
      rows.map(powerOfTwo),
      rows.map((power) => powerOfTwo(-power)),
    );
  return shared.map(powerOfTwo);
}

function stabilizingSolution(
  problem: Problem,
  left: Blocks,
  right: Blocks,
  isStable: (alpha: Complex, beta: Complex) => boolean,
  border: string,
): Dense {
  const { rows: n, cols: m } = problem.b;
  if (n === 0) return problem.q;
  const [h, j] = [assembled(problem, left), assembled(problem, right)];
  const scale = balance(h, j, n);
  // The rows that the last columns do not reach leave a pencil of order 2n, without the infinite eigenvalues.
  const inputs = copyOf(columns(h, 2 * n, 2 * n + m));
  const complement = columns(formQ(inputs, factorQr(inputs), 2 * n + m), m, 2 * n + m);
  const [hSmall, jSmall] = [h, j].map((a) => product('CN', complement, columns(a, 0, 2 * n)));
  const { z, count } = pencilForm(hSmall, jSmall, (alpha, beta) => isStable(alpha, widened(beta)));

  // The subspace is the range of (I; X), and X is Hermitian exactly if U1^H U2 is.
  const [upper, lower] = [block(z, 0, 0, n, n), block(z, n, 0, n, n)];
  const gram = product('CN', upper, lower);
  const asymmetry = lange(
    '1',
    combination([
      [1, gram],
      [-1, adjoint(gram)],
    ]),
  );
  if (count !== n || asymmetry > Math.max(1000 * epsilonOf(z.dtype), lange('1', gram) / 10)) {
    throw new RangeError(`there is no stabilizing solution: the pencil has eigenvalues on or too near ${border}`);
  }
  const transpose = adjoint(upper);
  const norm = lange('1', transpose);
  const factors = factorLu(transpose);
  if (!(factors.rcond(norm) * norm >= epsilonOf(z.dtype)))
    throw new RangeError('there is no finite stabilizing solution: (A, B) is not stabilizable');
  const x = factors.solve(adjoint(lower));
  scaleEntries(x, scale, scale);
  return hermitianPart(x);
}

type Riccati = <A extends MatrixInput, B extends MatrixInput, Q extends MatrixInput, R extends MatrixInput>(
  A: A,
  B: B,
  Q: Q,
  R: R,
) => NDArray<CommonTypeOf<[A, B, Q, R]>>;

/** The stabilizing X of A^H X + X A - X B R^-1 B^H X + Q = 0, for Hermitian Q and R. */
export const solveContinuousAre: Riccati = /* @__PURE__ */ define('solveContinuousAre', 4, (A, B, Q, R) => {
  const problem = readProblem(A, B, Q, R);
  const { a, b, q, r } = problem;
  const [one, weights] = [identity(a.dtype, a.rows), copyOf(r)];
  equilibrate('R', weights);
  factorRegular('R', weights, factorLu);
  const left = [
    [a, null, b],
    [minus(q), minus(adjoint(a))],
    [null, adjoint(b), r],
  ];
  const isStable = (alpha: Complex, beta: Complex): boolean => Math.sign(alpha.re) * Math.sign(beta.re) < 0;
  return result(
    'the solution',
    stabilizingSolution(problem, left, [[one], [null, one]], isStable, 'the imaginary axis'),
  );
});

/** The stabilizing X of A^H X A - X - A^H X B (R + B^H X B)^-1 B^H X A + Q = 0, for Hermitian Q and R. */
export const solveDiscreteAre: Riccati = /* @__PURE__ */ define('solveDiscreteAre', 4, (A, B, Q, R) => {
  const problem = readProblem(A, B, Q, R);
  const { a, b, q, r } = problem;
  const one = identity(a.dtype, a.rows);
  const [left, right] = [
    [
      [a, null, b],
      [minus(q), one],
      [null, null, r],
    ],
    [[one], [null, adjoint(a)], [null, minus(adjoint(b))]],
  ];
  return result(
    'the solution',
    stabilizingSolution(problem, left, right, (alpha, beta) => cabs(alpha) < cabs(beta), 'the unit circle'),
  );
});
