/** The linear matrix equations, by Schur forms (Bartels and Stewart). */
import { cabs, cmul, conjg, csub } from '../../numbers/complex';
import { define } from '../arrays/arguments';
import {
  type Dense,
  block,
  columns,
  converted,
  entry,
  epsilonOf,
  inCommonType,
  setBlock,
  tabulate,
} from '../arrays/dense';
import { expectAgreement, readLike, readMatrix, readSquare } from '../arrays/input';
import { result } from '../arrays/output';
import type { CommonType, CommonTypeOf, MatrixInput } from '../arrays/types';
import { asTriangle } from '../calls/factors';
import { addProduct, product, transformed } from '../calls/routines';
import { schurForm, solveTriangularSylvester, triangularForm } from '../calls/schur';
import { singular } from '../calls/solve';
import type { NDArray } from '../result';

/** Q^H C Z. */
const intoBases = (q: Dense, c: Dense, z: Dense): Dense => product('NN', product('CN', q, c), z);

/** The X of A X + X B = C. */
export const solveSylvester: <A extends MatrixInput, B extends MatrixInput, C extends MatrixInput>(
  A: A,
  B: B,
  C: C,
) => NDArray<CommonTypeOf<[A, B, C]>> = /* @__PURE__ */ define('solveSylvester', 3, (A, B, C) => {
  const given = { A: readSquare('A', A), B: readSquare('B', B), C: readMatrix('C', C) };
  expectAgreement(given.C.rows === given.A.rows && given.C.cols === given.B.rows, 'the shapes', given);
  const [a, b, c] = inCommonType(given.A, given.B, given.C);
  const [left, right] = [schurForm(a), schurForm(b)];
  const x = intoBases(left.z, c, right.z);
  if (!solveTriangularSylvester(left.t, right.t, 'N', x))
    throw singular('the equation', ': A and -B have an eigenvalue in common');
  return result('the solution', transformed(left.z, x, right.z));
});

type Lyapunov = <A extends MatrixInput, Q extends MatrixInput>(A: A, Q: Q) => NDArray<CommonType<A, Q>>;

function readLyapunov(A: unknown, Q: unknown): [Dense, Dense] {
  const a = readSquare('A', A);
  return inCommonType(a, readLike('Q', Q, a));
}

/** The X of A X + X A^H = Q. */
export const solveContinuousLyapunov: Lyapunov = /* @__PURE__ */ define('solveContinuousLyapunov', 2, (A, Q) => {
  const [a, q] = readLyapunov(A, Q);
  const { t, z } = schurForm(a);
  const x = intoBases(z, q, z);
  if (!solveTriangularSylvester(t, t, 'C', x))
    throw singular('the equation', ': A and -A^H have an eigenvalue in common');
  return result('the solution', transformed(z, x, z));
});

const STEIN_LEAF = 12;

/** Overwrites C with the X of X - S X T^H = C, for upper triangles. The trailing part of X does not depend on the rest. */
function solveStein(s: Dense, t: Dense, c: Dense): Dense {
  const { rows: m, cols: n } = c;
  const square = (a: Dense, start: number, end: number): Dense => block(a, start, start, end - start, end - start);
  if (m > STEIN_LEAF && m > n) {
    const half = m >> 1;
    const lower = solveStein(square(s, half, m), t, block(c, half, 0, m - half, n));
    const upper = addProduct(
      block(c, 0, 0, half, n),
      1,
      'NC',
      product('NN', block(s, 0, half, half, m - half), lower),
      t,
    );
    return setBlock(setBlock(c, half, 0, lower), 0, 0, solveStein(square(s, 0, half), t, upper));
  }
  if (n > 1) {
    const half = n >> 1;
    const right = solveStein(s, square(t, half, n), columns(c, half, n));
    solveStein(
      s,
      square(t, 0, half),
      addProduct(columns(c, 0, half), 1, 'NC', product('NN', s, right), block(t, 0, half, half, n - half)),
    );
    return c;
  }
  const factor = conjg(entry(t, 0, 0));
  const shifted = tabulate(c.dtype, m, m, (i, j) => (i > j ? 0 : csub(Number(i === j), cmul(factor, entry(s, i, j)))));
  for (let i = 0; i < m; i++) {
    if (cabs(entry(shifted, i, i)) <= 2 * epsilonOf(c.dtype))
      throw singular('the equation', ': an eigenvalue of A times the conjugate of another is 1');
  }
  return asTriangle('U', shifted).solve(c);
}

/** The X of A X A^H - X + Q = 0. */
export const solveDiscreteLyapunov: Lyapunov = /* @__PURE__ */ define('solveDiscreteLyapunov', 2, (A, Q) => {
  const [a, q] = readLyapunov(A, Q);
  if (a.rows === 0) return result('the solution', q);
  const { t, z } = triangularForm(a, () => true);
  return result(
    'the solution',
    converted(transformed(z, solveStein(t, t, intoBases(z, converted(q, t.dtype), z)), z), q.dtype),
  );
});
