import { setIdentity } from '../../aux/storage/laset';
import { dimensions } from '../../core/arguments';
import { type Band, bandedMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX, ONE, ZERO, abs, conj, isZero, mul, mulReal, neg, phase, re, scalar } from '../../core/scalar';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, RealVector } from '../../core/views';
import { BandChase } from '../../kernels/band-chase';
import { clone, copy, copyVector, fill } from '../../kernels/copy';
import { lartg } from '../../kernels/rotation';
import { rotateColumns, scale } from '../../kernels/vector';

/** A or its transpose, with its subdiagonals, and the matrices whose columns turn as its columns do. */
interface Side {
  a: Matrix;
  below: number;
  vectors: Matrix[];
}

/**
 * Rotations remove the elements of each column and then of its row, the outermost first, and each bulge is chased off the
 * end of the band (Schwarz, 1968). `left` are multiplied by conj(Q), and `right` by P.
 */
function gbbrd(band: Band, d: RealVector, e: RealVector, left: Matrix[], right: Matrix[]): void {
  const { rows: m, cols: n } = band;
  const [below, above] = [Math.min(band.below, m - 1), Math.min(band.above, n - 1)];
  const a = withRoomForBulges(band, below, above);
  const columns = { a, below, vectors: right };
  const rows = { a: a.transposed(), below: above, vectors: left };
  // A lower triangular band has no room for an upper bidiagonal matrix until the end.
  const kept = band.above === 0 ? 1 : 0;
  const kernel = new BandChase(2 * d.length);
  for (let k = 0; k < d.length; k++) {
    for (let i = Math.min(k + below, m - 1); i > k + kept; i--) chase(kernel, rows, columns, k, i);
    for (let j = Math.min(k + above, n - 1); j > k + 1; j--) chase(kernel, columns, rows, k, j);
  }
  if (kept === 1 && below > 0) for (let k = 0; k < Math.min(m - 1, n); k++) annihilate(rows, k, k + 1);
  if (m < n) removeLastColumn(a, right);
  if (COMPLEX) makeReal(a, d.length, left, right);
  for (let i = 0; i < d.length; i++) d.set(i, re(a.get(i, i)));
  for (let i = 0; i < e.length; i++) e.set(i, re(a.get(i, i + 1)));
}

function withRoomForBulges(band: Band, below: number, above: number): Matrix {
  const diagonals = scratchMatrix(below + above + 3, band.cols);
  fill(diagonals, ZERO);
  const wider = bandedMatrix(diagonals, band.rows, below + 1, above + 1);
  for (let j = 0; j < band.cols; j++) copyVector(band.column(j), wider.column(j, band.first(j), band.end(j)));
  return wider.block(0, 0, band.rows, band.cols);
}

/** Removes element (i, j) of one side, then the bulge that this makes under column j - 1, and so on. */
function chase(kernel: BandChase, side: Side, other: Side, i: number, j: number): void {
  const ahead = kernel.run(side.a, side.below, other.below, i, j);
  for (let k = 0; k < ahead || (j < side.a.cols && annihilate(side, i, j)); k++) {
    if (k < ahead) for (const v of side.vectors) rotateColumns(v, j - 1, j, kernel.cosine(k), kernel.sine(k));
    const done = side;
    i = j - 1;
    j += done.below;
    side = other;
    other = done;
  }
}

/** Rotates element (i, j) into its left neighbour. Returns false if it is zero already. */
function annihilate({ a, below, vectors }: Side, i: number, j: number): boolean {
  if (isZero(a.get(i, j))) return false;
  const { c, s, r } = lartg(a.get(i, j - 1), a.get(i, j));
  a.set(i, j - 1, r);
  a.set(i, j, ZERO);
  rotateColumns(a, j - 1, j, c, s, i + 1, Math.min(a.rows, j + below + 1));
  for (const v of vectors) rotateColumns(v, j - 1, j, c, s);
  return true;
}

/** A wide bidiagonal matrix has one element right of its square part, which is chased up its column. */
function removeLastColumn(a: Matrix, right: Matrix[]): void {
  const m = a.rows;
  for (let i = m - 1, bulge = a.get(m - 1, m); i >= 0; i--) {
    const { c, s, r } = lartg(a.get(i, i), bulge);
    a.set(i, i, r);
    for (const v of right) rotateColumns(v, i, m, c, s);
    if (i === 0) return;
    bulge = mul(neg(conj(s)), a.get(i - 1, i));
    a.set(i - 1, i, mulReal(a.get(i - 1, i), c));
  }
}

/** Hands the phase of each element on to the next, by scaling the row or the column that they share. */
function makeReal(a: Matrix, order: number, left: Matrix[], right: Matrix[]): void {
  for (let k = 0, factor = ONE; k < 2 * order - 1; k++) {
    const [i, j] = [k >> 1, (k + 1) >> 1];
    const element = mul(factor, a.get(i, j));
    a.set(i, j, scalar(abs(element)));
    factor = conj(phase(element));
    for (const v of i === j ? left : right) scale(factor, v.column(j));
  }
}

routine(
  { s: 'sgbbrd', d: 'dgbbrd', c: 'cgbbrd', z: 'zgbbrd' },
  'Reduces a band matrix A = Q B P^H to a real upper bidiagonal B, by rotations.',
)
  .flag('vect', 'BNQP', "Forms Q ('Q'), P^H ('P'), both ('B') or neither ('N').")
  .with(dimensions)
  .size('ncc', 'Columns of C.')
  .size('kl', 'Subdiagonals of A.')
  .size('ku', 'Superdiagonals of A.')
  .band(
    'ab',
    'ldab',
    'inout',
    ({ m, n, kl, ku }) => [m, n, kl, ku],
    'A(i,j) in row ku+1+i-j of column j; afterwards undefined.',
    {
      stores: () => false,
    },
  )
  .realVector('d', 'out', ({ m, n }) => Math.min(m, n), 'The diagonal of B.', { whole: true })
  .realVector('e', 'out', ({ m, n }) => Math.min(m, n) - 1, 'The elements above it.', { whole: true })
  .matrix('q', 'ldq', 'out', ({ m }) => [m, m], 'Q.', { job: ({ vect }) => vect === 'Q' || vect === 'B', whole: true })
  .matrix('pt', 'ldpt', 'out', ({ n }) => [n, n], 'P^H.', {
    job: ({ vect }) => vect === 'P' || vect === 'B',
    whole: true,
  })
  .matrix('c', 'ldc', 'inout', ({ m, ncc }) => [ncc > 0 ? m : 0, ncc], 'C, m x ncc; afterwards Q^H C.')
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .runs(({ ab, d, e, q, pt, c }) => {
    const [left, right] = [q ? [q] : [], pt ? [pt] : []];
    for (const factor of [...left, ...right]) setIdentity(factor);
    if (d.length === 0) return;
    const cTransposed = clone(c.transposed());
    gbbrd(ab, d, e, c.cols > 0 ? [...left, cTransposed] : left, right);
    copy(cTransposed, c.transposed());
    if (COMPLEX && q) copy(q.conjugate(), q);
    if (pt) copy(clone(pt).adjoint(), pt);
  });
