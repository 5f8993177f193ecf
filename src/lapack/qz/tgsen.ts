import { lange } from '../../aux/norms/lange';
import { hypot } from '../../core/floats';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { RealVector } from '../../core/views';
import { clone } from '../../kernels/copy';
import { selectedRows } from '../schur/arguments';
import {
  SELECTION,
  eigenvalues,
  pencilOrder,
  quasiTriangular,
  schurFormat,
  updatedVectors,
  upperTriangular,
  wanted,
} from './arguments';
import { type Eigenvalues, normalizeDiagonal, readEigenvalues } from './method/eigenvalues';
import { type Pair, type Pencil, diagonalBlock, rowsOfBlocks, selectedBlocks } from './method/pencil';
import { moveSelected } from './method/reordering';
import { boundSeparation, estimateSeparation } from './method/separation';
import { SylvesterSystem } from './method/sylvester';

/** The reciprocal norms of the two projectors of the first m eigenvalues. */
export function projectorConditions(form: Pair, m: number): number[] {
  const n = form.a.rows;
  const [r, l] = [form.a, form.b].map((matrix) => clone(matrix.block(0, m, m, n - m)));
  const { scale } = new SylvesterSystem(diagonalBlock(form, 0, m), diagonalBlock(form, m, n), r, l).solve();
  return [r, l].map((x) => scale / hypot(scale, lange('F', x)));
}

/** Difu and Difl, the separations of the first m eigenvalues from the others. */
export function separations(form: Pair, m: number, isInOneNorm: boolean): number[] {
  const n = form.a.rows;
  const [leading, trailing] = [diagonalBlock(form, 0, m), diagonalBlock(form, m, n)];
  const estimate = (left: Pair, right: Pair): number => {
    if (m === 0 || m === n) return hypot(lange('F', form.a), lange('F', form.b));
    return isInOneNorm ? estimateSeparation(left, right) : boundSeparation(left, right).dif;
  };
  return [estimate(leading, trailing), estimate(trailing, leading)];
}

interface Result {
  m: number;
  pl: number | undefined;
  pr: number | undefined;
  info: number;
}

function tgsen(job: number, select: Int32Array, form: Pencil, values: Eigenvalues, dif: RealVector | null): Result {
  const m = rowsOfBlocks(form.a, selectedBlocks(form.a, select));
  const isDone = moveSelected(form, select);
  normalizeDiagonal(form);
  readEigenvalues(form, values);
  if (dif) (isDone ? separations(form, m, job === 3 || job === 5) : [0, 0]).forEach((x, i) => dif.set(i, x));
  const [pl, pr] = job !== 1 && job < 4 ? [] : isDone ? projectorConditions(form, m) : [0, 0];
  return { m, pl, pr, info: isDone ? 0 : 1 };
}

/** m (n - m) for the number m of selected eigenvalues. A query reads no array, and takes the most that it can be. */
function coupled(query: boolean, select: ArrayLike<unknown>, n: number, a: ArrayLike<number>, lda: number): number {
  const m = query ? n >> 1 : selectedRows(n, select, a, lda);
  return m * (n - m);
}

routine(
  { s: 'stgsen', d: 'dtgsen', c: 'ctgsen', z: 'ztgsen' },
  'Moves selected eigenvalues to the top of a generalized Schur form, and estimates the condition of that cluster.',
)
  .with(schurFormat)
  .integer(
    'ijob',
    '0 only reorders; 1 gives pl and pr; 2 gives dif from the Frobenius norm, and 3 from the 1-norm at five times the cost; 4 is 1 and 2; 5 is 1 and 3.',
  )
  .require('ijob', ({ ijob }) => ijob >= 0 && ijob <= 5, 'from 0 to 5')
  .with(wanted)
  .logicals('select', 'in', 'later', SELECTION)
  .with(pencilOrder)
  .length('select', ({ n }) => n)
  .with(quasiTriangular('a', 'lda', 'inout', 'The first matrix of the form; afterwards reordered.'))
  .with(upperTriangular('b', 'ldb', 'inout', 'The second.'))
  .with(eigenvalues)
  .with(updatedVectors)
  .output(
    'm',
    'integer',
    'The number of selected eigenvalues. The first m Schur vectors span their deflating subspaces.',
  )
  .output('pl', 'real', 'A lower bound on the reciprocal norm of the projector on their left eigenspace.', {
    used: ({ ijob }) => ijob === 1 || ijob >= 4,
  })
  .output('pr', 'real', 'The same for the right one.', { used: ({ ijob }) => ijob === 1 || ijob >= 4 })
  .realVector('dif', 'out', () => 2, 'Estimates of Difu and Difl; the Frobenius norm of the pair if m is 0 or n.', {
    job: ({ ijob }) => ijob >= 2,
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ ijob, query, select, n, a, lda }) =>
    Math.max(COMPLEX ? 1 : 4 * n + 16, (ijob === 3 || ijob === 5 ? 4 : ijob && 2) * coupled(query, select, n, a, lda)),
  )
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ ijob, query, select, n, a, lda }) =>
    ijob === 0
      ? 1
      : Math.max(n + (COMPLEX ? 2 : 6), ijob === 3 || ijob === 5 ? 2 * coupled(query, select, n, a, lda) : 0),
  )
  .info('1 if the form is only partly reordered, because an exchange would be unstable; pl, pr and dif are then 0.')
  .sample({ a: 'triangular', ijob: 4, select: [0, 0, 1] })
  .runs(({ ijob, select, a, b, alpha, beta, q, z, dif }) => tgsen(ijob, select, { a, b, q, z }, { alpha, beta }, dif));
