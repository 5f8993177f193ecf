import { hypot } from '../../core/floats';
import { routine } from '../../core/routine';
import { COMPLEX, abs, re, scalar, sub } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, RealVector } from '../../core/views';
import { clone, cloneVector } from '../../kernels/copy';
import { dot, scaleReal } from '../../kernels/vector';
import { schurForm, selectedRows } from './arguments';
import { laqtr, solveShifted } from './laqtr';
import { blockFrom, imaginaryPartAt } from './method/blocks';
import { lengthOf } from './method/normalization';
import { moveBlock } from './method/reorder';
import { estimateSeparation } from './method/separation';
import { LEAST } from './method/small-sylvester';

/** Fills s, for which it needs the vectors, and sep for the blocks that have a selected row, or for all. Returns their rows. */
export function trsna(
  select: Int32Array | null,
  t: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
  s: RealVector | null,
  sep: RealVector | null,
): number {
  let m = 0;
  for (let k = 0, order = 1; k < t.rows; k += order) {
    order = blockFrom(t, k);
    if (select && !select[k] && !select[k + order - 1]) continue;
    const start = mark();
    const cosine = s && t.rows > 1 ? cosineOf(vl!.sliceColumns(m, m + order), vr!.sliceColumns(m, m + order)) : 1;
    const gap = sep ? separation(clone(t), k, order) : 0;
    release(start);
    for (const end = m + order; m < end; m++) {
      s?.set(m, cosine);
      sep?.set(m, gap);
    }
  }
  return m;
}

/** |y^H x| / (|y| |x|). */
function cosineOf(y: Matrix, x: Matrix): number {
  const product = (i: number, j: number): number => re(dot(y.column(i), x.column(j)));
  const modulus =
    x.cols === 1
      ? abs(dot(y.column(0).conjugate(), x.column(0)))
      : hypot(product(0, 0) + product(1, 1), product(0, 1) - product(1, 0));
  return modulus / lengthOf(y) / lengthOf(x);
}

/** With its eigenvalue at the top, T is [lambda c; 0 T22]. Estimates the least singular value of T22 - lambda I. Destroys T. */
function separation(t: Matrix, k: number, order: number): number {
  const n = t.rows;
  if (n === 1) return abs(t.get(0, 0));
  if (moveBlock(t, null, k, order, 0) !== 0) return 0;
  const rest = t.from(1, 1);
  for (let i = 1; i < n; i++) t.set(i, i, sub(t.get(i, i), t.get(0, 0)));
  if (COMPLEX)
    return estimateSeparation(n - 1, (x, adjoint) => solveShifted(!adjoint, rest, 0, LEAST, x.asColumn()).scale);
  if (blockFrom(t, 0) === 1) return estimateSeparation(n - 1, (x, adjoint) => laqtr(!adjoint, rest, null, 0, x).scale);

  // A complex rotation makes the leading block triangular, and only the first row of T22 complex.
  const y = imaginaryPartAt(t, 0, 2);
  const below = re(t.get(1, 0));
  const rowIm = cloneVector(t.row(0, 1));
  scaleReal(-below / hypot(y, below), rowIm);
  scaleReal(y / hypot(y, below), rest.row(0));
  rowIm.set(0, scalar(2 * y));
  return estimateSeparation(2 * (n - 1), (x, adjoint) => laqtr(!adjoint, rest, rowIm, y, x).scale);
}

routine(
  { s: 'strsna', d: 'dtrsna', c: 'ctrsna', z: 'ztrsna' },
  'Reciprocal condition numbers of eigenvalues and right eigenvectors of a Schur form.',
)
  .flag('job', 'BEV', "Those of eigenvalues ('E'), of eigenvectors ('V') or both ('B').")
  .flag('howmny', 'AS', "For all eigenvalues ('A'), or those selected ('S').")
  .logicals('select', 'in', 'later', `With 'S', the eigenvalues.${COMPLEX ? '' : ' Either flag selects a pair.'}`, {
    job: ({ howmny }) => howmny === 'S',
  })
  .size('n', 'The order of T.')
  .length('select', ({ n }) => n)
  .with(schurForm('in', 'The Schur form T.'))
  .matrix(
    'vl',
    'ldvl',
    'in',
    'later',
    'The m columns of the left eigenvectors, of T or Q T Q^H, as from trevc or hsein.',
    {
      job: ({ job }) => job !== 'V',
    },
  )
  .matrix('vr', 'ldvr', 'in', 'later', 'Likewise the right ones.', { job: ({ job }) => job !== 'V' })
  .shape('vl', ({ howmny, select, n, t, ldt }) => [n, howmny === 'A' ? n : selectedRows(n, select, t, ldt)])
  .shape('vr', ({ howmny, select, n, t, ldt }) => [n, howmny === 'A' ? n : selectedRows(n, select, t, ldt)])
  .realVector('s', 'out', 'later', 'Those of the eigenvalues, one for each column of the vectors.', {
    job: ({ job }) => job !== 'V',
  })
  .realVector('sep', 'out', 'later', 'Estimates of those of the eigenvectors.', { job: ({ job }) => job !== 'E' })
  .integer('mm', 'The length of s and sep.')
  .length('s', ({ n, mm }) => Math.min(n, mm))
  .length('sep', ({ n, mm }) => Math.min(n, mm))
  .require('mm', ({ howmny, n, mm }) => mm >= (howmny === 'S' ? 0 : n), 'at least m')
  .require(
    'mm',
    ({ howmny, select, n, t, ldt, mm }) => howmny === 'A' || mm >= selectedRows(n, select, t, ldt),
    'at least m',
  )
  .output('m', 'integer', 'The elements of s and sep that are set.')
  .workspace('work')
  .integer('ldwork', 'Only checked.')
  // An illegal mm is reported first.
  .require(
    'ldwork',
    ({ job, howmny, select, n, t, ldt, mm, ldwork }) =>
      ldwork >= (job === 'E' ? 1 : Math.max(1, n)) || (howmny === 'S' && mm < selectedRows(n, select, t, ldt)),
    "at least 1, and at least n unless job is 'E'",
  )
  .workspace('iwork', 'integer', { only: 'real' })
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .sample({ t: 'triangular' })
  .runs(({ select, t, vl, vr, s, sep }) => ({ m: trsna(select, t, vl, vr, s, sep) }));
