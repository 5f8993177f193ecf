/** What the dense generators share. Their reflectors I - tau u u^H are Hermitian, and so have a real tau. */
import { ONE, type Scalar, ZERO, abs, mulReal, neg, phase, scalar, sub } from '../../../core/scalar';
import { mark, release, scratchVector } from '../../../core/scratch';
import type { Matrix, RealVector, Vector, VectorOperand } from '../../../core/views';
import { cloneVector, fillVector } from '../../../kernels/copy';
import { divide } from '../../../kernels/divide';
import { reflect } from '../../../kernels/matrix-vector';
import { norm2 } from '../../../kernels/norms';
import { NORMAL, larnv } from '../larnv';
import type { Stream } from './stream';

/** Applies a reflector to whatever it acts on. */
type Action = (tau: Scalar, u: Vector) => void;

/** Maps x to a multiple of its first unit vector. */
export function annihilate(x: Vector, act: Action): void {
  const norm = norm2(x);
  if (norm === 0) return;
  const start = mark();
  const head = x.get(0);
  const image = neg(mulReal(phase(head), norm));
  const u = cloneVector(x);
  divide(u, sub(head, image));
  u.set(0, ONE);
  act(scalar(1 + abs(head) / norm), u);
  fillVector(x, ZERO);
  x.set(0, image);
  release(start);
}

/** The reflectors of normal vectors of growing length multiply to a uniformly random unitary matrix (Stewart, 1980). */
export function reflectAtRandom(stream: Stream, order: number, act: Action): void {
  const start = mark();
  const x = scratchVector(order);
  larnv(NORMAL, stream, x);
  annihilate(x, act);
  release(start);
}

/** A = A (I - tau u u^H)^T. */
export function reflectRows(tau: Scalar, u: VectorOperand, a: Matrix): void {
  reflect(tau, cloneVector(u), a.transposed());
}

export function setDiagonal(d: RealVector, a: Matrix): void {
  for (let i = 0; i < d.length; i++) a.set(i, i, scalar(d.get(i)));
}
