import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { selectedRows } from '../schur/arguments';
import { blockFrom } from '../schur/method/blocks';
import { SELECTION, pencilOrder, quasiTriangular, schurFormat, upperTriangular } from './arguments';
import { conjugatePair } from './method/eigenvalues';
import { normalizeVectors, solveForVectors, transformVectors } from './method/eigenvectors';
import { type Pair, rowsOfBlocks, selectedBlocks } from './method/pencil';

/** Turns the Schur vectors of one side into eigenvectors, which are not yet normalized. */
export function eigenvectorsFrom(form: Pair, side: 'L' | 'R', v: Matrix): void {
  const start = mark();
  const x = scratchMatrix(v.rows, v.rows);
  solveForVectors(form, side, selectedBlocks(form.a, null), x);
  transformVectors(x, side, v);
  release(start);
}

function tgevc(
  transforms: boolean,
  select: Int32Array | null,
  form: Pair,
  vl: Matrix | null,
  vr: Matrix | null,
): { m: number; info: number } {
  const blocks = selectedBlocks(form.a, select);
  const real = blocks.find((j) => blockFrom(form.a, j) === 2 && !conjugatePair(form, j));
  if (real !== undefined) return { m: rowsOfBlocks(form.a, blocks), info: real + 1 };
  for (const side of ['L', 'R'] as const) {
    const v = side === 'L' ? vl : vr;
    if (!v) continue;
    if (transforms) eigenvectorsFrom(form, side, v);
    else solveForVectors(form, side, blocks, v);
    normalizeVectors(form.a, blocks, v);
  }
  return { m: rowsOfBlocks(form.a, blocks), info: 0 };
}

type Raw = ArrayLike<number>;

function hasSmallBlocks(n: number, s: Raw, lds: number): boolean {
  for (let j = 0; !COMPLEX && j + 2 < n; j++) if (s[j + 1 + j * lds] && s[j + 2 + (j + 1) * lds]) return false;
  return true;
}

function isStandard(n: number, s: Raw, lds: number, p: Raw, ldp: number): boolean {
  for (let j = 0; j < n; j++) {
    const at = j + j * ldp;
    if (COMPLEX && p[2 * at + 1]) return false;
    const isBlock = !COMPLEX && j + 1 < n && s[j + 1 + j * lds];
    if (isBlock && (p[at] === 0 || p[at + ldp + 1] === 0 || p[at + ldp])) return false;
  }
  return true;
}

routine(
  { s: 'stgevc', d: 'dtgevc', c: 'ctgevc', z: 'ztgevc' },
  'Computes eigenvectors of a generalized Schur form (S, P): right ones, S x = w P x, and left ones, y^H S = w y^H P.',
)
  .with(schurFormat)
  .remarks(
    COMPLEX
      ? 'The largest |re| + |im| in each vector is 1.'
      : 'A conjugate pair has two columns: the real and the imaginary part of the vector of its first eigenvalue. The largest |re| + |im| in each vector is 1.',
  )
  .flag('side', 'RLB', "Right vectors ('R'), left ones ('L'), or both ('B').")
  .flag('howmny', 'ABS', "All vectors ('A'), all multiplied by the given VL and VR ('B'), or the selected ones ('S').")
  .logicals('select', 'in', 'later', SELECTION)
  .with(pencilOrder)
  .length('select', ({ n }) => n, { job: ({ howmny }) => howmny === 'S' })
  .with(quasiTriangular('s', 'lds', 'in', 'S.'))
  .with(upperTriangular('p', 'ldp', 'in', 'P.'))
  .require('s', ({ n, s, lds }) => hasSmallBlocks(n, s, lds), 'without diagonal blocks of an order above 2')
  .require(
    'p',
    ({ n, s, lds, p, ldp }) => isStandard(n, s, lds, p, ldp),
    COMPLEX ? 'real on its diagonal' : 'diagonal and not singular in the 2 x 2 blocks of S',
  )
  .matrix('vl', 'ldvl', 'inout', 'later', "With 'B', the left Schur vectors; afterwards the left eigenvectors.")
  .matrix('vr', 'ldvr', 'inout', 'later', 'The same on the right.')
  .integer('mm', 'The columns that VL and VR have room for.')
  .shape('vl', ({ howmny, n, mm }) => [n, howmny === 'S' ? Math.max(0, Math.min(n, mm)) : n], {
    job: ({ side }) => side !== 'R',
    reads: ({ howmny }) => howmny === 'B',
  })
  .shape('vr', ({ howmny, n, mm }) => [n, howmny === 'S' ? Math.max(0, Math.min(n, mm)) : n], {
    job: ({ side }) => side !== 'L',
    reads: ({ howmny }) => howmny === 'B',
  })
  .require(
    'mm',
    ({ howmny, select, n, s, lds, mm }) => mm >= (howmny === 'S' ? selectedRows(n, select, s, lds) : n),
    'at least the number of columns that the vectors take',
  )
  .output('m', 'integer', 'The columns that the vectors take.')
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info('i > 0 if the 2 x 2 block at row i has real eigenvalues; no vector is then computed.')
  .sample({
    s: 'triangular',
    p: COMPLEX
      ? [2, 0, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, 1, 1, 3, 0, NaN, NaN, NaN, NaN, NaN, NaN, 1, 0, 0, 1, 5, 0]
      : 'triangular',
  })
  .runs(({ howmny, select, s, p, vl, vr }) => tgevc(howmny === 'B', select, { a: s, b: p }, vl, vr));
