/** Schur forms of a matrix and of a pencil. Each function overwrites its matrices with their forms. */
import * as lapack from 'lapack-ts';
import { cabs, cmplx } from '../../numbers/complex';
import type { Complex } from '../../types';
import {
  type Dense,
  complexOf,
  converted,
  entry,
  isComplex,
  ld,
  realOf,
  setEntry,
  tabulate,
  zeros,
} from '../arrays/dense';
import { attempt, expectConvergence, matrix, pick, work } from './routines';

/** A = Z T Z^H. */
export interface SchurForm {
  t: Dense;
  z: Dense;
  /** The eigenvalues that were selected, and come first. */
  count: number;
}

/** Room for n complex numbers as a routine of this type gives them: in one array, or in two. */
export class Eigenvalues {
  readonly re: Dense;
  readonly im: Dense;

  constructor({ dtype, rows }: Dense) {
    this.re = zeros(dtype, rows);
    this.im = zeros(realOf(dtype), isComplex(dtype) ? 0 : rows);
  }

  joined(): Dense {
    const { re, im } = this;
    return isComplex(re.dtype) ? re : tabulate(complexOf(re.dtype), re.rows, 1, (i) => cmplx(re.data[i], im.data[i]));
  }
}

function expectOrdered(name: string, a: Dense, info: number, firstOfOrdering: number): void {
  if (info >= firstOfOrdering)
    throw new RangeError(
      'the eigenvalues cannot be put in that order: some are too close to one another, or to the border of the selection',
    );
  expectConvergence(name, a, info);
}

export function schurForm(a: Dense, select?: (value: Complex) => boolean): SchurForm {
  const [n, w, z, count] = [a.rows, new Eigenvalues(a), zeros(a.dtype, a.rows, a.rows), [0]];
  const [jobs, problem] = [['V', select ? 'S' : 'N'] as const, [n, ...matrix(a), count, w.re.data] as const];
  const info = isComplex(a.dtype)
    ? attempt('gees', a, [lapack.cgees, lapack.zgees])(
        ...jobs,
        select ?? null,
        ...problem,
        ...matrix(z),
        ...work(),
        null,
        null,
      )
    : attempt('gees', a, [lapack.sgees, lapack.dgees])(
        ...jobs,
        (re, im) => select!({ re, im }),
        ...problem,
        w.im.data,
        ...matrix(z),
        ...work(),
        null,
      );
  expectOrdered('gees', a, info, n + 1);
  return { t: a, z, count: count[0] };
}

/** A = Q S Z^H and B = Q T Z^H. */
export interface PencilForm extends SchurForm {
  s: Dense;
  q: Dense;
  alpha: Dense;
  beta: Dense;
}

export function pencilForm(
  a: Dense,
  b: Dense,
  select?: (alpha: Complex, beta: Complex | number) => boolean,
): PencilForm {
  const [n, alpha, beta, count] = [a.rows, new Eigenvalues(a), zeros(a.dtype, a.rows), [0]];
  const [q, z] = [zeros(a.dtype, n, n), zeros(a.dtype, n, n)];
  const [jobs, problem] = [
    ['V', 'V', select ? 'S' : 'N'] as const,
    [n, ...matrix(a), ...matrix(b), count, alpha.re.data] as const,
  ];
  const rest = [beta.data, ...matrix(q), ...matrix(z), ...work(), null] as const;
  const info = isComplex(a.dtype)
    ? attempt('gges', a, [lapack.cgges, lapack.zgges])(...jobs, select ?? null, ...problem, ...rest, null)
    : attempt('gges', a, [lapack.sgges, lapack.dgges])(
        ...jobs,
        (re, im, divisor) => select!({ re, im }, divisor),
        ...problem,
        alpha.im.data,
        ...rest,
      );
  expectOrdered('gges', a, info, n + 2);
  return { s: a, t: b, q, z, alpha: alpha.joined(), beta, count: count[0] };
}

/**
 * A Schur form whose T is triangular. That of a real matrix stays real if `mayStayReal` accepts all its eigenvalues, and
 * in any case its real eigenvalues stay exactly so, as they would not in complex arithmetic.
 */
export function triangularForm(a: Dense, mayStayReal: (value: number) => boolean): SchurForm {
  const form = schurForm(a);
  const n = a.rows;
  const startsBlock = (j: number): boolean => j + 1 < n && entry(a, j + 1, j).re !== 0;
  const indices = Array.from({ length: n }, (_, j) => j);
  if (isComplex(a.dtype) || indices.every((j) => !startsBlock(j) && mayStayReal(entry(a, j, j).re))) return form;

  const [t, z] = [form.t, form.z].map((x) => converted(x, complexOf(a.dtype)));
  const rotate = pick(t, [lapack.crot, lapack.zrot]);
  const from = (x: Dense, i: number, j: number): Dense['data'] => x.data.subarray(2 * (i + j * n));
  for (const j of indices.filter(startsBlock)) {
    // The block is (p, q; r, p) with q r < 0, and (c, i s) is its eigenvector for p + i sqrt(-q r).
    const [p, q, r] = [entry(a, j, j).re, entry(a, j, j + 1).re, entry(a, j + 1, j).re];
    const [x, y] = [Math.sqrt(Math.abs(q)), Math.sqrt(Math.abs(r))];
    const [c, s] = [x, Math.sign(q) * y].map((part) => part / cabs(cmplx(x, y)));
    rotate(n - j, from(t, j, j), n, from(t, j + 1, j), n, c, cmplx(0, -s));
    rotate(j + 2, from(t, 0, j), 1, from(t, 0, j + 1), 1, c, cmplx(0, s));
    rotate(n, from(z, 0, j), 1, from(z, 0, j + 1), 1, c, cmplx(0, s));
    setEntry(t, j, j, cmplx(p, x * y));
    setEntry(t, j + 1, j + 1, cmplx(p, -x * y));
    setEntry(t, j + 1, j, 0);
  }
  return { t, z, count: 0 };
}

/** Overwrites C with the X of S X + X op(T) = C, for Schur forms. False if that equation is singular to working precision. */
export function solveTriangularSylvester(s: Dense, t: Dense, op: 'N' | 'C', c: Dense): boolean {
  const scale = [1];
  const trsyl = attempt('trsyl', c, [lapack.strsyl, lapack.dtrsyl, lapack.ctrsyl, lapack.ztrsyl]);
  const info = trsyl('N', op, 1, c.rows, c.cols, s.data, ld(s), t.data, ld(t), c.data, ld(c), scale);
  if (scale[0] !== 1) for (let i = 0; i < c.data.length; i++) c.data[i] /= scale[0];
  return info === 0;
}
