import { dimensions } from '../../core/arguments';
import { bandedMatrix, packedTriangle, wholeMatrix } from '../../core/band';
import { real } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, ZERO } from '../../core/scalar';
import { scratchMatrix } from '../../core/scratch';
import { type Matrix, type RealVector, type Vector, matrixAt } from '../../core/views';
import { copyVector, fill } from '../../kernels/copy';
import { largestModulus } from '../../kernels/moduli';
import { lagge } from './lagge';
import { lagsy, mirrorLower } from './lagsy';
import { setDiagonal } from './method/reflections';
import { type Spectrum, drawSpectrum, isGraded } from './method/spectrum';
import { type Stream, withStream } from './method/stream';
import { widen, widenSymmetric } from './method/widening';

interface Structure {
  sym: 'N' | 'P' | 'S' | 'H';
  pack: string;
  rows: number;
  cols: number;
  below: number;
  above: number;
  ld: number;
}

const CANNOT_SCALE = 2;

function latms(stream: Stream, spectrum: Spectrum, dmax: number, shape: Structure, d: RealVector, a: Vector): number {
  drawSpectrum(stream, spectrum, d);
  const fromTop = Math.abs(d.get(0)) <= Math.abs(d.get(d.length - 1));
  if (isGraded(spectrum.mode)) {
    const largest = real(largestModulus)(d);
    if (largest === 0) return CANNOT_SCALE;
    for (let i = 0; i < d.length; i++) d.set(i, (d.get(i) / largest) * dmax);
  }
  store(isNarrow(shape) ? byRotations(stream, fromTop, shape, d) : byReflectors(stream, shape, d), shape, a);
  return 0;
}

/** The reference's choice of method, which also takes rotations where the array could not hold A in full. */
function isNarrow({ sym, rows, cols, below, above, ld }: Structure): boolean {
  const reach = Math.min(rows, cols + below) + Math.min(cols, rows + above);
  return ld < rows || (sym === 'N' ? 10 * (below + above) < 3 * reach : 2 * below < rows);
}

function byRotations(stream: Stream, fromTop: boolean, shape: Structure, d: RealVector): Matrix {
  const { sym, rows, cols, below, above } = shape;
  const diagonals = scratchMatrix(below + above + 3, cols);
  fill(diagonals, ZERO);
  const a = bandedMatrix(diagonals, rows, below + 1, above + 1).block(0, 0, rows, cols);
  setDiagonal(d, a);
  if (sym === 'N') widen(stream, fromTop, below, above, a);
  else {
    widenSymmetric(stream, fromTop, sym !== 'S', below, a);
    mirrorLower(sym !== 'S', below, a);
  }
  return a;
}

function byReflectors(stream: Stream, { sym, rows, cols, below, above }: Structure, d: RealVector): Matrix {
  const a = scratchMatrix(Math.min(rows, cols + below), Math.min(cols, rows + above));
  if (sym === 'N') lagge(stream, d, below, above, a);
  else lagsy(stream, sym !== 'S', d, below, a);
  return a;
}

/** Reads only the band of `matrix`. */
function store(matrix: Matrix, shape: Structure, a: Vector): void {
  const { pack, rows, cols, ld } = shape;
  const below = 'UCQ'.includes(pack) ? 0 : shape.below;
  const above = 'LRB'.includes(pack) ? 0 : shape.above;
  const array = matrixAt(a.data, a.offset, storedRows(pack, rows, cols, below, above), cols, a.stride, ld * a.stride);
  const isPacked = pack === 'C' || pack === 'R';
  fill(isPacked ? a.asColumn() : array, ZERO);
  const target = isPacked
    ? packedTriangle(pack === 'C' ? 'U' : 'L', cols, a)
    : 'BQZ'.includes(pack)
      ? bandedMatrix(array, rows, below, above)
      : wholeMatrix(array);
  for (let j = 0; j < Math.min(cols, rows + above); j++) {
    const [start, end] = [Math.max(0, j - above), Math.min(rows, j + below + 1)];
    copyVector(matrix.column(j, start, end), target.column(j, start, end));
  }
}

function fitsPacking(pack: string, sym: string, isSquare: boolean, kl: number, ku: number): boolean {
  if (pack === 'N' || pack === 'Z') return true;
  return isSquare && (sym !== 'N' || ('CQ'.includes(pack) && kl === 0) || ('RB'.includes(pack) && ku === 0));
}

function storedRows(pack: string, m: number, n: number, kl: number, ku: number): number {
  if (!'BQZ'.includes(pack)) return m;
  return (pack === 'Q' ? 0 : Math.min(kl, m - 1)) + (pack === 'B' ? 0 : Math.min(ku, n - 1)) + 1;
}

routine(
  { s: 'slatms', d: 'dlatms', c: 'clatms', z: 'zlatms' },
  'Generates a random matrix with a given spectrum, symmetry, band and storage.',
)
  .with(dimensions)
  .flag('dist', 'USN', "For mode 6: uniform in (0, 1) ('U'), uniform in (-1, 1) ('S') or standard normal ('N').")
  .integers(
    'iseed',
    'inout',
    () => 4,
    'The seed, whose numbers are taken modulo 4096, with the last made odd. Afterwards the seed that continues the stream.',
  )
  .flag(
    'sym',
    'NPSH',
    COMPLEX
      ? "A is general ('N') or complex symmetric ('S') with the singular values d, or Hermitian with the eigenvalues d ('P', 'H'). With 'H', modes 1 to 5 give them random signs."
      : "A is general with the singular values d ('N'), or symmetric with the eigenvalues d ('P', 'S', 'H'). With 'S' and 'H', modes 1 to 5 give them random signs.",
  )
  .require('m', ({ m, n, sym }) => sym === 'N' || m === n || m === 0 || n === 0, "n, unless sym is 'N'")
  .realVector('d', 'inout', 'later', 'The spectrum: given if mode is 0, and returned otherwise.')
  .integer(
    'mode',
    'The spectrum is d (0); 1 and then all 1 / cond (1); all 1 and then 1 / cond (2); geometric (3) or arithmetic (4) from 1 to 1 / cond; random between these, with uniform logarithms (5); or drawn from dist (6). A negative mode reverses the order.',
  )
  .require('mode', ({ mode }) => Math.abs(mode) <= 6, 'from -6 to 6')
  .length('d', ({ m, n }) => Math.min(m, n), { reads: ({ mode }) => mode === 0 })
  .real('cond', 'The condition number, for modes 1 to 5.')
  .require('cond', ({ mode, cond }) => !(isGraded(mode) && cond < 1), 'at least 1')
  .real('dmax', 'Modes 1 to 5 multiply the spectrum by dmax over its largest magnitude.')
  .integer('kl', 'Subdiagonals of A; m - 1 or more for all.')
  .require('kl', ({ m, n, kl }) => kl >= 0 || m === 0 || n === 0, 'at least 0')
  .integer('ku', 'Superdiagonals of A; n - 1 or more for all.')
  .require(
    'ku',
    ({ m, n, sym, kl, ku }) => (sym === 'N' ? ku >= 0 : ku === kl) || m === 0 || n === 0,
    "at least 0, and kl unless sym is 'N'",
  )
  .flag(
    'pack',
    'NULCRBQZ',
    "The storage: full ('N'); full with zeros below ('U') or above ('L') the diagonal; the upper ('C') or lower ('R') triangle packed; the upper ('Q') or lower ('B') triangle, or all of A ('Z'), as a band.",
  )
  .require(
    'pack',
    ({ m, n, sym, kl, ku, pack }) => fitsPacking(pack, sym, m === n, kl, ku) || m === 0 || n === 0,
    "'N' or 'Z', unless A is symmetric, Hermitian, or triangular and stored packed or as a band",
  )
  .vector(
    'a',
    'inout',
    'later',
    'A, with zeros in the rest of its m rows, its packed triangle or its rows of band storage.',
  )
  .integer('lda', 'The leading dimension of a.')
  .require(
    'lda',
    ({ m, n, kl, ku, pack, lda }) => lda >= storedRows(pack, m, n, kl, ku) || m === 0 || n === 0,
    'at least m, or for a band the number of its diagonals',
  )
  .length(
    'a',
    ({ m, n, kl, ku, pack, lda }) =>
      pack === 'C' || pack === 'R' ? (n * (n + 1)) / 2 : lda * (n - 1) + storedRows(pack, m, n, kl, ku),
    { reads: () => false },
  )
  .workspace('work')
  .info('2 if the spectrum is zero and cannot be scaled.')
  .skips(({ m, n }) => m === 0 || n === 0)
  .sample({ mode: 0 })
  .runs(({ m, n, dist, iseed, sym, d, mode, cond, dmax, kl, ku, pack, a, lda }) => {
    for (let i = 0; i < 4; i++) iseed[i] = (Math.abs(iseed[i]) % 4096) | (i === 3 ? 1 : 0);
    const hasRandomSigns = sym === 'H' || (sym === 'S' && !COMPLEX);
    const spectrum = { mode, cond, distribution: 'USN'.indexOf(dist) + 1, hasRandomSigns };
    const band = { below: Math.min(kl, m - 1), above: Math.min(ku, n - 1) };
    const shape = { sym, pack, rows: m, cols: n, ...band, ld: lda };
    return { info: withStream(iseed, (stream) => latms(stream, spectrum, dmax, shape, d, a)) };
  });
