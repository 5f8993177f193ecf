/** The six dense SVD drivers behind one interface. All may destroy A, and only gesdd takes one without elements. */
import * as lapack from 'lapack-ts';
import { type Dense, adjoint, epsilonOf, identity, isComplex, realOf, roundTo, zeros } from '../arrays/dense';
import { completeBasis } from './qr';
import { AMPLE, type Stored, matrix, reports, run, work } from './routines';
import { type Triplets, select, slice } from './triplets';
import type { DataType, SvdRange, Vectors } from '../arrays/types';

function allocate({ dtype, rows, cols }: Dense, vectors: Vectors, thin = Math.min(rows, cols)): Triplets {
  const s = zeros(realOf(dtype), Math.min(rows, cols));
  if (vectors === 'none') return { s, u: null, vh: null };
  const [left, right] = vectors === 'full' ? [rows, cols] : [thin, thin];
  return { s, u: zeros(dtype, rows, left), vh: zeros(dtype, right, cols) };
}

const jobOf = (vectors: Vectors): string => ({ thin: 'S', full: 'A', none: 'N' })[vectors];

/** A, S, U and V^H in the order in which most drivers take them. */
function operands(a: Dense, { s, u, vh }: Triplets): [number, number, ...Stored, Dense['data'], ...Stored, ...Stored] {
  return [a.rows, a.cols, ...matrix(a), s.data, ...matrix(u), ...matrix(vh)];
}

export function gesdd(a: Dense, vectors: Vectors): Triplets {
  const triplets = allocate(a, vectors);
  const args = [jobOf(vectors), ...operands(a, triplets), ...work()] as const;
  if (isComplex(a.dtype)) run('gesdd', a, [lapack.cgesdd, lapack.zgesdd])(...args, null, null);
  else run('gesdd', a, [lapack.sgesdd, lapack.dgesdd])(...args, null);
  return triplets;
}

export function gesvd(a: Dense, vectors: Vectors): Triplets {
  const triplets = allocate(a, vectors);
  const args = [jobOf(vectors), jobOf(vectors), ...operands(a, triplets), reports(a), AMPLE] as const;
  if (isComplex(a.dtype)) run('gesvd', a, [lapack.cgesvd, lapack.zgesvd])(...args, reports(a));
  else run('gesvd', a, [lapack.sgesvd, lapack.dgesvd])(...args);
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
  const [job, found, iwork] = [room.u ? 'V' : 'N', [0], new Int32Array(count)];
  const [vl, vu] = interval ?? [0, 0];
  const problem = [job, job, interval ? 'V' : 'I', a.rows, a.cols, ...matrix(a), vl, vu, first + 1, last + 1] as const;
  const args = [...problem, found, room.s.data, ...matrix(room.u), ...matrix(room.vh), ...work()] as const;
  if (isComplex(a.dtype)) run('gesvdx', a, [lapack.cgesvdx, lapack.zgesvdx])(...args, null, iwork);
  else run('gesvdx', a, [lapack.sgesvdx, lapack.dgesvdx])(...args, iwork);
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
  const jobs = ['H', 'P', 'N', jobOf(vectors), triplets.vh ? 'V' : 'N'] as const;
  const driver = run('gesvdq', a, [lapack.sgesvdq, lapack.dgesvdq, lapack.cgesvdq, lapack.zgesvdq]);
  driver(
    ...jobs,
    ...operands(a, triplets),
    [0],
    new Int32Array(a.rows + a.cols),
    AMPLE,
    reports(a),
    AMPLE,
    reports(a),
    AMPLE,
  );
  return triplets;
}

export function gejsv(a: Dense, vectors: Vectors): Triplets {
  if (a.rows < a.cols) return throughAdjoint(gejsv, a, vectors);
  const { s, u, vh: v } = allocate(a, vectors);
  const [report, iwork] = [reports(a), new Int32Array(4)];
  const args = [
    'F',
    { thin: 'U', full: 'F', none: 'N' }[vectors],
    v ? 'V' : 'N',
    'N',
    'N',
    'N',
    ...operands(a, { s, u, vh: v }),
  ] as const;
  if (isComplex(a.dtype))
    run('gejsv', a, [lapack.cgejsv, lapack.zgejsv])(...args, reports(a), AMPLE, report, AMPLE, iwork);
  else run('gejsv', a, [lapack.sgejsv, lapack.dgejsv])(...args, report, AMPLE, iwork);
  return { s: { ...s, data: s.data.map((x) => x * (report[0] / report[1])) }, u, vh: v && adjoint(v) };
}

export function gesvj(a: Dense, vectors: Vectors): Triplets {
  if (a.rows < a.cols) return throughAdjoint(gesvj, a, vectors);
  const [s, report] = [zeros(realOf(a.dtype), a.cols), reports(a)];
  const v = vectors === 'none' ? null : zeros(a.dtype, a.cols, a.cols);
  const args = ['G', v ? 'U' : 'N', v ? 'V' : 'N', a.rows, a.cols, ...matrix(a), s.data, 0, ...matrix(v)] as const;
  if (isComplex(a.dtype)) run('gesvj', a, [lapack.cgesvj, lapack.zgesvj])(...args, ...work(), report, AMPLE);
  else run('gesvj', a, [lapack.sgesvj, lapack.dgesvj])(...args, report, AMPLE);
  const u = v && (vectors === 'full' ? completeBasis(a) : a);
  return { s: { ...s, data: s.data.map((x) => x * report[0]) }, u, vh: v && adjoint(v) };
}

/** The SVD of a matrix without elements. */
export function emptySvd(a: Dense, vectors: Vectors): Triplets {
  if (vectors !== 'full') return allocate(a, vectors);
  return { s: zeros(realOf(a.dtype), 0), u: identity(a.dtype, a.rows), vh: identity(a.dtype, a.cols) };
}
