import { makeReflector } from '../../../aux/reflectors/larfg';
import { WIDTH, im, re } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { TinyReflector } from '../../../kernels/tiny';
import type { Bidiagonal } from './bidiagonal/bidiagonal';

/** By order. They are kept, since making them would take as long as using them. */
const workspaces: { b: Bidiagonal; left: TinyReflector[]; right: TinyReflector[] }[] = [];

function reflectors(count: number): TinyReflector[] {
  return Array.from({ length: count }, () => new TinyReflector());
}

/** A = U B V^H for a tiny tall A, without a view or an allocation. U and V start as the identity. */
export function reduceTiny(a: Matrix, u: Matrix | null, v: Matrix | null): Bidiagonal {
  const { data, rows: m, cols: n, colStride } = a;
  const { b, left, right } = (workspaces[n] ??= {
    b: { d: new Float64Array(n), e: new Float64Array(n - 1) },
    left: reflectors(n),
    right: reflectors(n - 1),
  });
  for (let j = 0, at = a.offset; j < n; j++, at += colStride + WIDTH) {
    if (!left[j].make(data, at, WIDTH, m - j)) makeWithScaling(left[j], a.column(j, j));
    left[j].apply(data, 1, -1, at + colStride, WIDTH, colStride, n - j - 1);
    b.d[j] = data[at];
    if (j === n - 1) break;
    if (!right[j].make(data, at + colStride, colStride, n - j - 1)) makeWithScaling(right[j], a.row(j, j + 1));
    right[j].apply(data, 1, -1, at + colStride + WIDTH, colStride, WIDTH, m - j - 1);
    b.e[j] = data[at + colStride];
  }
  for (let j = n - 1; j >= 0; j--) {
    if (u) left[j].apply(data, 1, 1, u.at(j, j), WIDTH, u.colStride, u.cols - j);
    if (v && j > 0) right[j - 1].apply(data, -1, -1, v.at(j, j), WIDTH, v.colStride, n - j);
  }
  return b;
}

function makeWithScaling(reflector: TinyReflector, x: Vector): void {
  const tau = makeReflector(x);
  reflector.tauRe = re(tau);
  reflector.tauIm = im(tau);
}
