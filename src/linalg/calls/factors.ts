/** Square matrices in factored form. Each function overwrites its matrix with the factors. */
import * as lapack from 'lapack-ts';
import { cabs } from '../../numbers/complex';
import { type Dense, converted, entry, isComplex, ld, promote } from '../arrays/dense';
import { attempt, matrix, run, work } from './routines';

export interface Factored {
  /** The first step, counted from 1, whose pivot is zero or, for Cholesky, not positive; 0 if there is none. */
  failure: number;
  /** A^-1 B, in the type that holds both. It may overwrite B. */
  solve(b: Dense): Dense;
  /** An estimate of 1 / cond(A), given the 1-norm of A. */
  rcond(norm: number): number;
}

export interface Pivoted extends Factored {
  pivots: Int32Array;
}

/** `estimate` stores RCOND. */
function factored(
  a: Dense,
  failure: number,
  solve: (a: Dense, b: Dense) => void,
  estimate: (norm: number, rcond: number[]) => void,
): Factored {
  return {
    failure,
    solve(b) {
      const dtype = promote(a.dtype, b.dtype);
      const x = converted(b, dtype);
      solve(converted(a, dtype), x);
      return x;
    },
    rcond(norm) {
      const rcond = [0];
      if (failure === 0) estimate(norm, rcond);
      return rcond[0];
    },
  };
}

/** Also of a matrix that is not square, which then has only its pivots. */
export function factorLu(a: Dense): Pivoted {
  const [n, pivots] = [a.cols, new Int32Array(Math.min(a.rows, a.cols))];
  const failure = attempt('getrf', a, [lapack.sgetrf, lapack.dgetrf, lapack.cgetrf, lapack.zgetrf])(
    a.rows,
    n,
    a.data,
    ld(a),
    pivots,
  );
  const methods = factored(
    a,
    failure,
    (lu, b) =>
      run('getrs', b, [lapack.sgetrs, lapack.dgetrs, lapack.cgetrs, lapack.zgetrs])(
        'N',
        n,
        b.cols,
        lu.data,
        ld(lu),
        pivots,
        b.data,
        ld(b),
      ),
    (norm, rcond) =>
      attempt('gecon', a, [lapack.sgecon, lapack.dgecon, lapack.cgecon, lapack.zgecon])(
        '1',
        n,
        ...matrix(a),
        norm,
        rcond,
        null,
        null,
      ),
  );
  return Object.assign(methods, { pivots });
}

/** Overwrites the factors of `factorLu` with the inverse. */
export function invertFactors(a: Dense, { pivots }: Pivoted): Dense {
  run('getri', a, [lapack.sgetri, lapack.dgetri, lapack.cgetri, lapack.zgetri])(
    a.cols,
    ...matrix(a),
    pivots,
    ...work(),
  );
  return a;
}

/** A = L L^H, from and in the lower triangle. */
export function factorCholesky(a: Dense): Factored {
  const n = a.cols;
  return factored(
    a,
    attempt('potrf', a, [lapack.spotrf, lapack.dpotrf, lapack.cpotrf, lapack.zpotrf])('L', n, ...matrix(a)),
    (l, b) =>
      run('potrs', b, [lapack.spotrs, lapack.dpotrs, lapack.cpotrs, lapack.zpotrs])(
        'L',
        n,
        b.cols,
        ...matrix(l),
        ...matrix(b),
      ),
    (norm, rcond) =>
      attempt('pocon', a, [lapack.spocon, lapack.dpocon, lapack.cpocon, lapack.zpocon])(
        'L',
        n,
        ...matrix(a),
        norm,
        rcond,
        null,
        null,
      ),
  );
}

/** A = L D L^H, or L D L^T unless it `conjugates`, from and in the lower triangle. */
export function factorLdl(a: Dense, conjugates: boolean): Pivoted {
  const [n, pivots] = [a.cols, new Int32Array(a.cols)];
  const factor = attempt(
    'sytrf',
    a,
    conjugates
      ? [lapack.ssytrf, lapack.dsytrf, lapack.chetrf, lapack.zhetrf]
      : [lapack.ssytrf, lapack.dsytrf, lapack.csytrf, lapack.zsytrf],
  );
  function solve(l: Dense, b: Dense): void {
    const sytrs = run(
      'sytrs',
      b,
      conjugates
        ? [lapack.ssytrs, lapack.dsytrs, lapack.chetrs, lapack.zhetrs]
        : [lapack.ssytrs, lapack.dsytrs, lapack.csytrs, lapack.zsytrs],
    );
    sytrs('L', n, b.cols, ...matrix(l), pivots, ...matrix(b));
  }
  function estimate(norm: number, rcond: number[]): void {
    const args = ['L', n, ...matrix(a), pivots, norm, rcond, null] as const;
    if (isComplex(a.dtype))
      attempt('sycon', a, conjugates ? [lapack.checon, lapack.zhecon] : [lapack.csycon, lapack.zsycon])(...args);
    else attempt('sycon', a, [lapack.ssycon, lapack.dsycon])(...args, null);
  }
  return Object.assign(factored(a, factor('L', n, ...matrix(a), pivots, ...work()), solve, estimate), { pivots });
}

/** A triangle is its own factor. The other one is not read. */
export function asTriangle(uplo: 'L' | 'U', a: Dense): Factored {
  const n = a.cols;
  const trtrs = (t: Dense, b: Dense): number =>
    attempt('trtrs', t, [lapack.strtrs, lapack.dtrtrs, lapack.ctrtrs, lapack.ztrtrs])(
      uplo,
      'N',
      'N',
      n,
      b.cols,
      ...matrix(t),
      ...matrix(b),
    );
  const trcon = attempt('trcon', a, [lapack.strcon, lapack.dtrcon, lapack.ctrcon, lapack.ztrcon]);
  let failure = 0;
  for (let i = n - 1; i >= 0; i--) if (cabs(entry(a, i, i)) === 0) failure = i + 1;
  return factored(a, failure, trtrs, (_, rcond) => trcon('1', uplo, 'N', n, ...matrix(a), rcond, null, null));
}
