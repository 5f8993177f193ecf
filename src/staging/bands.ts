/** Arrays of which a band holds all that counts: a trapezoid of a full matrix, a band matrix, a packed triangle. */
import { Band, bandedMatrix, fullTriangle, packedTriangle } from '../core/band';
import type { Part } from '../core/declaration/options';
import { REAL_BYTES, type Reals } from '../core/precision';
import { WIDTH, ZERO } from '../core/scalar';
import { allocateReals, heapReals, mark, release, scratchMatrix } from '../core/scratch';
import { type Matrix, type Vector, matrixAt, vectorAt } from '../core/views';
import { assembly } from '../kernels/assembly/copy.wasm';
import { copyBand, copyReals, diagonalsOf, fillDiagonals } from '../kernels/copy';
import { onSimd } from '../kernels/simd';
import type { Numbers } from '../runtime/array-checks';
import { hasRoom } from '../runtime/heap';
import type { Label } from '../runtime/refusal';
import { borrowedMatrix, isOnePiece, unusedMatrix } from './operands';
import { type Contents, LOADED, MARKED, type Selection, UNWRITTEN, WRITTEN } from './selection';
import { NO_STORAGE, fillWords, loadLast, loadRun, mayRewrite, newReals, storeRun } from './transfer';

/** Limits on an image of the caller's array: its reals per column, and its size. */
const SHORT_COLUMN = 256;
const IMAGE_BYTES = 524288;
/** The columns from which an image pays. A store copies it twice. */
const LEAST_LOADED = 6;
const LEAST_STORED = 14;

export function stagedTrapezoid(
  array: Numbers,
  rows: number,
  cols: number,
  part: Part,
  ld: number,
  as: Contents,
  label: Label,
): Matrix {
  const a = scratchMatrix(rows, cols);
  if (as === LOADED && rows * WIDTH <= SHORT_COLUMN && isOnePiece(a, array, ld)) {
    loadLast(array, a.offset, a.colStride * cols);
    if (part === 'L') fillDiagonals(a, -1, cols, ZERO);
    else if (part !== 'A') fillDiagonals(a, rows, part === 'U' ? -1 : -2, ZERO);
    return a;
  }
  blank(a, as);
  if (as === LOADED) load(array, partOf(borrowedMatrix(NO_STORAGE, rows, cols, ld), part), partOf(a, part), label);
  return a;
}

export function storeTrapezoid(a: Matrix, array: Numbers, part: Part, ld: number, what: Selection): void {
  store(partOf(a, part), array, partOf(borrowedMatrix(NO_STORAGE, a.rows, a.cols, ld), part), what);
}

function partOf(a: Matrix, part: Part): Band {
  return diagonalsOf(a, part === 'U' ? 0 : part === 'H' ? 1 : a.rows, part === 'L' ? 0 : a.cols);
}

export function unusedPacked(n: number): Matrix {
  return unusedMatrix(n, n);
}

export function stagedPacked(array: Numbers, n: number, uplo: 'U' | 'L', as: Contents, label: Label): Matrix {
  const a = blank(scratchMatrix(n, n), as);
  if (as === LOADED) load(array, packedPlaces(n, uplo), fullTriangle(uplo, a), label);
  return a;
}

export function storePacked(a: Matrix, array: Numbers, uplo: 'U' | 'L', what: Selection): void {
  store(fullTriangle(uplo, a), array, packedPlaces(a.cols, uplo), what);
}

function packedPlaces(n: number, uplo: 'U' | 'L'): Band {
  return packedTriangle(uplo, n, vectorAt(NO_STORAGE, 0, 0, WIDTH));
}

export function unusedBand(rows: number, cols: number, below: number, above: number): Band {
  return borrowedBand(NO_STORAGE, rows, cols, below, above, below + above + 1);
}

export function borrowedBand(
  array: Band['data'],
  rows: number,
  cols: number,
  below: number,
  above: number,
  ld: number,
): Band {
  return bandedMatrix(borrowedMatrix(array, below + above + 1, cols, ld), rows, below, above);
}

type BandArguments = [
  array: Numbers,
  rows: number,
  cols: number,
  below: number,
  above: number,
  ld: number,
  as: Contents,
  label: Label,
];

export function stagedBand(...args: BandArguments): Band {
  const [, , cols, below, above] = args;
  return filledBand(scratchMatrix(below + above + 1, cols), args);
}

export function copiedBand(...args: BandArguments): Band {
  const [, , cols, below, above] = args;
  const height = below + above + 1;
  return filledBand(matrixAt(newReals(height * cols * WIDTH), 0, height, cols, WIDTH, height * WIDTH), args);
}

function filledBand(room: Matrix, [array, rows, cols, below, above, ld, as, label]: BandArguments): Band {
  const band = bandedMatrix(blank(room, as), rows, below, above);
  if (as === LOADED) load(array, borrowedBand(NO_STORAGE, rows, cols, below, above, ld), band, label);
  return band;
}

export function storeBand(band: Band, array: Numbers, ld: number, what: Selection): void {
  store(band, array, borrowedBand(NO_STORAGE, band.rows, band.cols, band.below, band.above, ld), what);
}

export function clearImaginaryParts({ data, offset, length, stride }: Vector): void {
  for (let i = 0; i < length; i++) data[offset + i * stride + 1] = 0;
}

/** Zeros, or the marks of an output. */
export function blank(a: Matrix, as: Contents): Matrix {
  fillWords(a, as === MARKED ? UNWRITTEN : 0);
  return a;
}

/** `places` says where the caller's array has the elements of the band. */
function load(array: Numbers, places: Band, band: Band, label: Label): void {
  const span = band.cols >= LEAST_LOADED ? spanOfImage(array, places, band) : 0;
  if (span > 0) {
    const start = mark();
    copyBand(imageOf(array as Reals, places, span), band);
    return release(start);
  }
  for (let j = 0, count; j < band.cols; j += count) {
    const first = band.first(j);
    count = adjoining(places, band, j);
    loadRun(array, places.at(first, j), WIDTH, band.data, band.at(first, j), count * (band.end(j) - first), label);
  }
}

function store(band: Band, array: Numbers, places: Band, what: Selection): void {
  // A store cannot start again, so it neither links a kernel nor asks for more heap.
  const isSafe = band.cols >= LEAST_STORED && assembly.kernels !== null && hasRoom(IMAGE_BYTES);
  const span = what !== WRITTEN && isSafe ? spanOfImage(array, places, band) : 0;
  if (span > 0 && mayRewrite(array as Reals)) {
    const start = mark();
    const image = imageOf(array as Reals, places, span);
    copyBand(band, image);
    copyReals(image.data, image.origin - places.origin, array as Reals, 0, span);
    return release(start);
  }
  for (let j = 0, count; j < band.cols; j += count) {
    const first = band.first(j);
    count = adjoining(places, band, j);
    storeRun(band.data, band.at(first, j), array, places.at(first, j), WIDTH, count * (band.end(j) - first), what);
  }
}

/**
 * Short columns cost more one by one than a copy of all that they span, which a kernel takes apart. Returns the reals of
 * the caller's array up to the band's last, or 0 if such an image would not do.
 */
function spanOfImage(array: Numbers, places: Band, band: Band): number {
  if (!onSimd(band) || Array.isArray(array)) return 0;
  const last = Math.min(places.cols, places.rows + places.above) - 1;
  const span = places.at(places.end(last), last);
  return span <= Math.min(band.cols * SHORT_COLUMN, IMAGE_BYTES / REAL_BYTES) ? span : 0;
}

function imageOf(array: Reals, places: Band, span: number): Band {
  const { origin, rows, cols, below, above, step, growth } = places;
  const at = allocateReals(span);
  loadLast(array, at, span);
  return new Band(heapReals(), at + origin, rows, cols, below, above, WIDTH, step, growth);
}

/** How many columns from j on are one run on both sides: those between the corners, if no row is spare. */
function adjoining(places: Band, { rows, cols, below, above, step }: Band, j: number): number {
  const isCompact = j === above && step === places.step && step === (below + above) * WIDTH;
  return isCompact ? Math.max(1, Math.min(cols, rows - below) - j) : 1;
}
