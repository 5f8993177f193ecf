/** The six dense SVD drivers behind one interface. All may destroy A, and only gesdd takes one without elements. */
import {
  cgejsv,
  cgesdd,
  cgesvd,
  cgesvdq,
  cgesvdx,
  cgesvj,
  dgejsv,
  dgesdd,
  dgesvd,
  dgesvdq,
  dgesvdx,
  dgesvj,
  sgejsv,
  sgesdd,
  sgesvd,
  sgesvdq,
  sgesvdx,
  sgesvj,
  zgejsv,
  zgesdd,
  zgesvd,
  zgesvdq,
  zgesvdx,
  zgesvj,
} from 'lapack-ts';
import { type Dense, adjoint, epsilonOf, identity, isComplex, realOf, roundTo, zeros } from './dense';
import { completeBasis } from './qr';
import { AMPLE, matrix, run, workspace } from './routines';
import { type Triplets, select, slice } from './triplets';
import type { DataType, SvdRange, Vectors } from './types';

function allocate({ dtype, rows, cols }: Dense, vectors: Vectors, thin = Math.min(rows, cols)): Triplets {
  const s = zeros(realOf(dtype), Math.min(rows, cols));
  if (vectors === 'none') return { s, u: null, vh: null };
  const [left, right] = vectors === 'full' ? [rows, cols] : [thin, thin];
  return { s, u: zeros(dtype, rows, left), vh: zeros(dtype, right, cols) };
}

const jobOf = (vectors: Vectors): string => ({ thin: 'S', full: 'A', none: 'N' })[vectors];

/** A, S, U and V^H in the order in which most drivers take them. */
function operands(a: Dense, { s, u, vh }: Triplets): unknown[] {
  return [a.rows, a.cols, ...matrix(a), s.data, ...matrix(u), ...matrix(vh)];
}

export function gesdd(a: Dense, vectors: Vectors): Triplets {
  const triplets = allocate(a, vectors);
  const { work, rworkIfComplex, iwork } = workspace(a);
  const args = [jobOf(vectors), ...operands(a, triplets), work, AMPLE, ...rworkIfComplex, iwork];
  run('gesdd', a.dtype, [sgesdd, dgesdd, cgesdd, zgesdd], args);
  return triplets;
}

export function gesvd(a: Dense, vectors: Vectors): Triplets {
  const triplets = allocate(a, vectors);
  const { work, rworkIfComplex } = workspace(a);
  const args = [jobOf(vectors), jobOf(vectors), ...operands(a, triplets), work, AMPLE, ...rworkIfComplex];
  run('gesvd', a.dtype, [sgesvd, dgesvd, cgesvd, zgesvd], args);
  return triplets;
}

/** VL and VU a little outside an interval, so that their rounding loses no value; null if there are no such. */
function enclosure(dtype: DataType, [lower, upper]: readonly [number, number]): [number, number] | null {
  const margin = 8 * epsilonOf(dtype);
  const [vl, vu] = [roundTo(dtype, lower * (1 - margin)), roundTo(dtype, upper * (1 + margin))];
  return lower >= 0 && vl < vu ? [vl, vu] : null;
}

export function gesvdx(a: Dense, vectors: Vectors, range?: SvdRange): Triplets {
  const count = Math.min(a.rows, a.cols);
  const [first, last] = range?.index ?? [0, count - 1];
  const interval = range?.value && enclosure(a.dtype, range.value);
  const room = allocate(a, vectors === 'none' ? 'none' : 'thin', last - first + 1);
  const { work, rworkIfComplex, iwork } = workspace(a);
  const job = room.u ? 'V' : 'N';
  const found = [0];
  run(
    'gesvdx',
    a.dtype,
    [sgesvdx, dgesvdx, cgesvdx, zgesvdx],
    [
      ...[job, job, interval ? 'V' : 'I', a.rows, a.cols, ...matrix(a), ...(interval ?? [0, 0]), first + 1, last + 1],
      ...[found, room.s.data, ...matrix(room.u), ...matrix(room.vh), work, AMPLE, ...rworkIfComplex, iwork],
    ],
  );
  const { s, u, vh } = select(slice(room, 0, found[0]), range?.value && range);
  return vectors === 'full' ? { s, u: completeBasis(u!), vh: adjoint(completeBasis(adjoint(vh!))) } : { s, u, vh };
}

/** For the drivers that need m >= n: A^H = U S V^H gives A = V S U^H. */
function throughAdjoint(driver: typeof gesdd, a: Dense, vectors: Vectors): Triplets {
  const { s, u, vh } = driver(adjoint(a), vectors);
  return { s, u: vh && adjoint(vh), vh: u && adjoint(u) };
}

export function gesvdq(a: Dense, vectors: Vectors): Triplets {
  if (a.rows < a.cols) return throughAdjoint(gesvdq, a, vectors);
  const triplets = allocate(a, vectors);
  const { work, rwork, iwork } = workspace(a);
  const jobs = ['H', 'P', 'N', jobOf(vectors), triplets.vh ? 'V' : 'N'];
  const args = [...jobs, ...operands(a, triplets), [0], iwork, AMPLE, work, AMPLE, rwork, AMPLE];
  run('gesvdq', a.dtype, [sgesvdq, dgesvdq, cgesvdq, zgesvdq], args);
  return triplets;
}

/** Runs a Jacobi driver with the work arguments of its precision, and returns the numbers that it reports in them. */
function withReport(a: Dense, driver: (workArguments: unknown[], iwork: Int32Array) => void): ArrayLike<number> {
  const { work, rwork, iwork } = workspace(a);
  driver(isComplex(a.dtype) ? [work, AMPLE, rwork, AMPLE] : [rwork, AMPLE], iwork);
  return rwork;
}

export function gejsv(a: Dense, vectors: Vectors): Triplets {
  if (a.rows < a.cols) return throughAdjoint(gejsv, a, vectors);
  const { s, u, vh: v } = allocate(a, vectors);
  const jobs = ['F', { thin: 'U', full: 'F', none: 'N' }[vectors], v ? 'V' : 'N', 'N', 'N', 'N'];
  const report = withReport(a, (work, iwork) =>
    run('gejsv', a.dtype, [sgejsv, dgejsv, cgejsv, zgejsv], [...jobs, ...operands(a, { s, u, vh: v }), ...work, iwork]),
  );
  return { s: { ...s, data: s.data.map((x) => x * (report[0] / report[1])) }, u, vh: v && adjoint(v) };
}

export function gesvj(a: Dense, vectors: Vectors): Triplets {
  if (a.rows < a.cols) return throughAdjoint(gesvj, a, vectors);
  const s = zeros(realOf(a.dtype), a.cols);
  const v = vectors === 'none' ? null : zeros(a.dtype, a.cols, a.cols);
  const args = ['G', v ? 'U' : 'N', v ? 'V' : 'N', a.rows, a.cols, ...matrix(a), s.data, 0, ...matrix(v)];
  const report = withReport(a, (work) => run('gesvj', a.dtype, [sgesvj, dgesvj, cgesvj, zgesvj], [...args, ...work]));
  const u = v && (vectors === 'full' ? completeBasis(a) : a);
  return { s: { ...s, data: s.data.map((x) => x * report[0]) }, u, vh: v && adjoint(v) };
}

/** The SVD of a matrix without elements. */
export function emptySvd(a: Dense, vectors: Vectors): Triplets {
  if (vectors !== 'full') return allocate(a, vectors);
  return { s: zeros(realOf(a.dtype), 0), u: identity(a.dtype, a.rows), vh: identity(a.dtype, a.cols) };
}
