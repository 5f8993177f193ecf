import { makeReflector } from '../../../aux/reflectors/larfg';
import { setIdentity } from '../../../aux/storage/laset';
import { SINGLE } from '../../../core/precision';
import { WIDTH, im, re } from '../../../core/scalar';
import { TINY_MATRIX } from '../../../core/tuning';
import type { Matrix, Vector } from '../../../core/views';
import { reduceAndForm } from '../../../kernels/bidiagonalization';
import { TinyReflector } from '../../../kernels/tiny';
import type { Bidiagonal } from './bidiagonal/bidiagonal';

/** They are kept, like the matrices B of each order, since making them would take as long as using them. */
const ofQr = reflectors();
const ofLeft = reflectors();
const ofRight = reflectors();
const bidiagonals: Bidiagonal[] = [];

function reflectors(): TinyReflector[] {
  return Array.from({ length: Math.sqrt(TINY_MATRIX) }, () => new TinyReflector());
}

/** A = Q R for a tiny tall A, which keeps the reflectors for `applyTinyQ`. */
export function factorTiny(a: Matrix): void {
  for (let j = 0; j < a.cols; j++) reduceColumn(a, j, ofQr[j]);
}

/** U = Q U, for the Q of the last `factorTiny`, which has so many reflectors. */
export function applyTinyQ(count: number, u: Matrix): void {
  for (let j = count - 1; j >= 0; j--) ofQr[j].apply(u.data, 1, 1, u.at(j, 0), WIDTH, u.colStride, u.cols);
}

/** A = U B V^H for a tiny tall A, without a view or an allocation. */
export function reduceTiny(a: Matrix, u: Matrix | null, v: Matrix | null): Bidiagonal {
  const { data, cols: n, colStride } = a;
  // The loops sum in double, which single precision gains by.
  if (SINGLE || !reduceAndForm(a, u, v)) reduceByLoops(a, u, v);
  const b = (bidiagonals[n] ??= { d: new Float64Array(n), e: new Float64Array(n - 1) });
  for (let j = 0, at = a.offset; j < n; j++, at += colStride + WIDTH) {
    b.d[j] = data[at];
    if (j < n - 1) b.e[j] = data[at + colStride];
  }
  return b;
}

function reduceByLoops(a: Matrix, u: Matrix | null, v: Matrix | null): void {
  const { data, rows: m, cols: n, colStride } = a;
  for (let j = 0, at = a.offset; j < n; j++, at += colStride + WIDTH) {
    reduceColumn(a, j, ofLeft[j]);
    if (j === n - 1) break;
    if (!ofRight[j].make(data, at + colStride, colStride, n - j - 1)) makeWithScaling(ofRight[j], a.row(j, j + 1));
    ofRight[j].apply(data, 1, -1, at + colStride + WIDTH, colStride, WIDTH, m - j - 1);
  }
  if (u) setIdentity(u);
  if (v) setIdentity(v);
  for (let j = n - 1; j >= 0; j--) {
    if (u) ofLeft[j].apply(data, 1, 1, u.at(j, j), WIDTH, u.colStride, u.cols - j);
    if (v && j > 0) ofRight[j - 1].apply(data, -1, -1, v.at(j, j), WIDTH, v.colStride, n - j);
  }
}

function reduceColumn(a: Matrix, j: number, reflector: TinyReflector): void {
  const at = a.at(j, j);
  if (!reflector.make(a.data, at, WIDTH, a.rows - j)) makeWithScaling(reflector, a.column(j, j));
  reflector.apply(a.data, 1, -1, at + a.colStride, WIDTH, a.colStride, a.cols - j - 1);
}

function makeWithScaling(reflector: TinyReflector, x: Vector): void {
  const tau = makeReflector(x);
  reflector.tauRe = re(tau);
  reflector.tauIm = im(tau);
}
