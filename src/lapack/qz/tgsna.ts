import { gemm } from '../../blas/level3/gemm';
import { lange } from '../../aux/norms/lange';
import { hypot } from '../../core/floats';
import { routine } from '../../core/routine';
import { COMPLEX, ONE, ZERO, abs, re } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix, RealVector } from '../../core/views';
import { clone } from '../../kernels/copy';
import { dot } from '../../kernels/vector';
import { selectedRows } from '../schur/arguments';
import { blockFrom } from '../schur/method/blocks';
import { SELECTION, pencilOrder, quasiTriangular, schurFormat, upperTriangular } from './arguments';
import { conjugatePair } from './method/eigenvalues';
import { type Pair, diagonalBlock, rowsOfBlocks, selectedBlocks } from './method/pencil';
import { boundSeparation } from './method/separation';
import { tgexc } from './tgexc';

/** |y^H x|, where two real columns stand for a complex one. */
function innerModulus(y: Matrix, x: Matrix): number {
  if (x.cols === 1) return abs(dot(y.column(0).conjugate(), x.column(0)));
  const product = (i: number, j: number): number => re(dot(y.column(i), x.column(j)));
  return hypot(product(0, 0) + product(1, 1), product(0, 1) - product(1, 0));
}

/** |(y^H A x, y^H B x)| / (|x| |y|) for each eigenvalue of the blocks; -1 if that is 0, as for a singular pencil. */
export function eigenvalueConditions(form: Pair, blocks: number[], vl: Matrix, vr: Matrix, s: RealVector): void {
  const start = mark();
  const [ofA, ofB] = [form.a, form.b].map((matrix) => {
    const product = scratchMatrix(vr.rows, vr.cols);
    gemm(ONE, matrix, vr, ZERO, product);
    return product;
  });
  let k = 0;
  for (const j of blocks) {
    const end = k + blockFrom(form.a, j);
    const [y, x, ax, bx] = [vl, vr, ofA, ofB].map((matrix) => matrix.sliceColumns(k, end));
    const size = hypot(innerModulus(y, ax), innerModulus(y, bx));
    for (; k < end; k++) s.set(k, size === 0 ? -1 : size / lange('F', x) / lange('F', y));
  }
  release(start);
}

/** The separation of the eigenvalues of a 2 x 2 block: the least singular value of [alpha1 -alpha2; beta1 -beta2]. */
function separationInPair(form: Pair, j: number): number {
  const pair = conjugatePair(form, j);
  if (!pair) return 0;
  const [first, second] = pair;
  const norm = pair.reduce((sum, { re, im, beta }) => hypot(hypot(sum, beta), hypot(re, im)), 0);
  const determinant = 2 * (first.im / norm) * (second.beta / norm);
  return (norm * determinant) / Math.sqrt((1 + Math.sqrt(Math.max(0, 1 - 4 * determinant ** 2))) / 2);
}

function separationOfBlock(form: Pair, j: number): number {
  const n = form.a.rows;
  const size = blockFrom(form.a, j);
  if (n === 1) return hypot(abs(form.a.get(0, 0)), abs(form.b.get(0, 0)));
  const inPair = size === 2 ? separationInPair(form, j) : Infinity;
  if (size === n) return inPair;
  const moved = { a: clone(form.a), b: clone(form.b), q: null, z: null };
  if (tgexc(moved, j, 0).info > 0) return 0;
  return Math.min(inPair, boundSeparation(diagonalBlock(moved, size, n), diagonalBlock(moved, 0, size)).dif);
}

/** Estimates of Difl between each eigenvalue of the blocks and all the others. */
export function eigenvectorConditions(form: Pair, blocks: number[], dif: RealVector): void {
  let k = 0;
  for (const j of blocks) {
    const start = mark();
    const separation = separationOfBlock(form, j);
    for (let i = blockFrom(form.a, j); i > 0; i--) dif.set(k++, separation);
    release(start);
  }
}

routine(
  { s: 'stgsna', d: 'dtgsna', c: 'ctgsna', z: 'ztgsna' },
  'Estimates reciprocal condition numbers of the eigenvalues and eigenvectors of a generalized Schur form.',
)
  .with(schurFormat)
  .flag('job', 'EVB', "For the eigenvalues ('E'), the eigenvectors ('V'), or both ('B').")
  .flag('howmny', 'AS', "For all ('A') or for the selected ones ('S').")
  .logicals('select', 'in', 'later', SELECTION)
  .with(pencilOrder)
  .length('select', ({ n }) => n, { job: ({ howmny }) => howmny === 'S' })
  .with(quasiTriangular('a', 'lda', 'in', 'The first matrix of the form.'))
  .with(upperTriangular('b', 'ldb', 'in', 'The second.'))
  .matrix('vl', 'ldvl', 'in', 'later', 'The left eigenvectors of the form, as tgevc gives them for the same selection.')
  .matrix('vr', 'ldvr', 'in', 'later', 'The right ones.')
  .realVector('s', 'out', 'later', 'For each eigenvalue |(y^H A x, y^H B x)| / (|x| |y|), or -1 if that is 0.')
  .realVector('dif', 'out', 'later', 'For each eigenvector an estimate of Difl; 0 if its eigenvalue cannot be moved.')
  .integer('mm', 'The elements that s and dif have room for.')
  .shape('vl', ({ n, mm }) => [n, Math.max(0, Math.min(n, mm))], { job: ({ job }) => job !== 'V' })
  .shape('vr', ({ n, mm }) => [n, Math.max(0, Math.min(n, mm))], { job: ({ job }) => job !== 'V' })
  .length('s', ({ n, mm }) => Math.max(0, Math.min(n, mm)), { job: ({ job }) => job !== 'V' })
  .length('dif', ({ n, mm }) => Math.max(0, Math.min(n, mm)), { job: ({ job }) => job !== 'E' })
  .require(
    'mm',
    ({ howmny, query, select, n, a, lda, mm }) => query || mm >= (howmny === 'S' ? selectedRows(n, select, a, lda) : n),
    'at least the number of selected eigenvalues',
  )
  .output('m', 'integer', 'The number of selected eigenvalues.')
  .workspace('work')
  .workSize('lwork', 'work', ({ job, n }) =>
    n === 0 ? 1 : job === 'E' ? n : COMPLEX ? 2 * n * n : 2 * n * (n + 2) + 16,
  )
  .workspace('iwork', 'integer')
  .info()
  .sample({ job: 'B', a: 'triangular' })
  .runs(({ select, a, b, vl, vr, s, dif }) => {
    const blocks = selectedBlocks(a, select);
    const m = rowsOfBlocks(a, blocks);
    if (s && m > 0) eigenvalueConditions({ a, b }, blocks, vl.sliceColumns(0, m), vr.sliceColumns(0, m), s);
    if (dif) eigenvectorConditions({ a, b }, blocks, dif);
    return { m };
  });
