/** General eigenproblems. */
import * as lapack from 'lapack-ts';
import { cabs, cdiv, cmplx } from '../../numbers/complex';
import { choice, define, readOptions } from '../arrays/arguments';
import {
  type Dense,
  columns,
  complexOf,
  converted,
  entry,
  inCommonType,
  isComplex,
  scaleEntries,
  tabulate,
  zeros,
} from '../arrays/dense';
import { readLike, readSquare } from '../arrays/input';
import { finiteResult, unbounded, vectorResult } from '../arrays/output';
import type { ComplexOf, DataType, MatrixInput, PencilType } from '../arrays/types';
import { lange, matrix, run, work } from '../calls/routines';
import { Eigenvalues } from '../calls/schur';
import type { NDArray } from '../result';

type Sides = 'right' | 'left' | 'both' | 'none';

/** The options of `eig`. */
export interface EigOptions<B extends MatrixInput | undefined = MatrixInput | undefined, V extends Sides = Sides> {
  /** For the problem A v = lambda B v. */
  B?: B;
  /** Which vectors to compute. The default is 'right'. */
  vectors?: V;
}

/** All are complex, for a real matrix too. Each vector has norm 1. */
export interface Eig<D extends DataType = DataType> {
  /** In no particular order. That of a pencil is Infinity where B is singular, and NaN where the pencil is. */
  values: NDArray<ComplexOf<D>>;
  /** The columns v with A v = lambda B v. */
  vectors: NDArray<ComplexOf<D>>;
  /** The columns u with u^H A = lambda u^H B. */
  left: NDArray<ComplexOf<D>>;
}

type Fields = { right: 'vectors'; left: 'left'; both: 'vectors' | 'left'; none: never };
type EigResult<D extends DataType, V extends Sides> = V extends Sides ? Pick<Eig<D>, 'values' | Fields[V]> : never;

/** A real routine stores the vectors of a conjugate pair as the real and the imaginary part of the first. */
function complexVectors(v: Dense, { im }: Eigenvalues): Dense {
  if (isComplex(v.dtype)) return v;
  const whole = converted(v, complexOf(v.dtype));
  const n = v.rows;
  for (let j = 0; j < n; j++) {
    if (im.data[j] === 0) continue;
    for (let i = j++ * n; i < j * n; i++) {
      whole.data[2 * (i + n)] = v.data[i];
      whole.data[2 * i + 1] = v.data[i + n];
      whole.data[2 * (i + n) + 1] = 0 - v.data[i + n];
    }
  }
  return whole;
}

function quotients(alpha: Dense, beta: Dense): Dense {
  return tabulate(alpha.dtype, alpha.rows, 1, (i) => {
    const [above, below] = [entry(alpha, i), entry(beta, i)];
    return cabs(below) > 0 ? cdiv(above, below) : cabs(above) > 0 ? Infinity : cmplx(NaN, NaN);
  });
}

function decompose(A: unknown, B: unknown, sides: Sides): { values: unknown } {
  const first = readSquare('A', A);
  const [a, b] = inCommonType(...(B === undefined ? [first] : [first, readLike('B', B, first)]));
  const [n, w, beta] = [a.rows, new Eigenvalues(a), zeros(a.dtype, a.rows)];
  const [left, right] = ['left', 'right'].map((side) =>
    sides === side || sides === 'both' ? zeros(a.dtype, n, n) : null,
  );
  const [problem, rest] = [
    [left ? 'V' : 'N', right ? 'V' : 'N', n, ...matrix(a)] as const,
    [...matrix(left), ...matrix(right), ...work()] as const,
  ];
  if (!b && isComplex(a.dtype)) run('geev', a, [lapack.cgeev, lapack.zgeev])(...problem, w.re.data, ...rest, null);
  else if (!b) run('geev', a, [lapack.sgeev, lapack.dgeev])(...problem, w.re.data, w.im.data, ...rest);
  else if (isComplex(a.dtype))
    run('ggev', a, [lapack.cggev, lapack.zggev])(...problem, ...matrix(b), w.re.data, beta.data, ...rest, null);
  else run('ggev', a, [lapack.sggev, lapack.dggev])(...problem, ...matrix(b), w.re.data, w.im.data, beta.data, ...rest);

  function vectorsOf(stored: Dense): unknown {
    const v = complexVectors(stored, w);
    // ggev makes the largest element 1, and not the norm.
    if (b)
      scaleEntries(
        v,
        null,
        Array.from({ length: n }, (_, j) => 1 / (lange('F', columns(v, j)) || 1)),
      );
    return finiteResult(v);
  }
  const values = b ? unbounded(quotients(w.joined(), beta)) : vectorResult('an eigenvalue', w.joined());
  return { values, ...(right && { vectors: vectorsOf(right) }), ...(left && { left: vectorsOf(left) }) };
}

/** The eigenvalues and eigenvectors of a square matrix, or of a pencil A - lambda B. */
export const eig: <A extends MatrixInput, B extends MatrixInput | undefined = undefined, V extends Sides = 'right'>(
  A: A,
  options?: EigOptions<B, V>,
) => EigResult<PencilType<A, B>, V> = /* @__PURE__ */ define('eig', 2, (A, given) => {
  const { B, vectors } = readOptions(given, ['B', 'vectors']);
  return decompose(A, B, choice('vectors', vectors, ['right', 'left', 'both', 'none']));
});

/** The values of `eig`. */
export const eigvals: <A extends MatrixInput, B extends MatrixInput | undefined = undefined>(
  A: A,
  options?: { B?: B },
) => NDArray<ComplexOf<PencilType<A, B>>> = /* @__PURE__ */ define(
  'eigvals',
  2,
  (A, options) => decompose(A, readOptions(options, ['B']).B, 'none').values,
);
