/**
 * Grows a diagonal matrix into a band, one diagonal at a time. Each new element comes from a random rotation, whose bulge
 * is chased off the end of the matrix. The views need room for one more diagonal on each side than the band has.
 * The sense in which a drawn rotation turns is the reference's, which differs between real and complex matrices.
 */
import { cos, sin } from '../../../core/elementary';
import { COMPLEX, ONE, type Scalar, ZERO, conj, mul, mulReal, neg, scalar } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { lartg } from '../../../kernels/rotation';
import { rotateColumns, scale } from '../../../kernels/vector';
import { angleOf } from '../larnv';
import type { Stream } from './stream';

/** A rotation of two columns, after which they are multiplied by `phase` and by its conjugate. */
interface Turn {
  c: number;
  s: Scalar;
  phase: Scalar;
}

/** The elements of `a` with -below <= column - row <= above. A reversed rectangle can have a negative limit. */
interface Strip {
  a: Matrix;
  below: number;
  above: number;
}

/** With `fromTop` the work starts in the first corner of A, and otherwise in the last. */
export function widen(stream: Stream, fromTop: boolean, below: number, above: number, a: Matrix): void {
  for (let k = 1; k <= above; k++) addSuperdiagonal(stream, fromTop, { a, below: 0, above: k });
  for (let k = 1; k <= below; k++) addSuperdiagonal(stream, fromTop, { a: a.transposed(), below: above, above: k });
}

/** The same by similarities, or by congruences if A is not Hermitian. */
export function widenSymmetric(stream: Stream, fromTop: boolean, isHermitian: boolean, width: number, a: Matrix): void {
  const n = a.cols;
  const partner = (turn: Turn): Turn => (isHermitian ? conjugated(turn) : turn);
  for (let k = 1; k <= width; k++) {
    const columns = { a: fromTop ? a.reversed() : a, below: k, above: k };
    const rows = transposed(columns);
    for (let first = n - 2; first >= 0; first--) {
      const drawn = randomTurn(stream);
      let turn = fromTop || !COMPLEX ? mirrored(drawn) : drawn;
      for (let j = first; ; j += k) {
        applyTurn(columns, j, turn, j > first);
        applyTurn(rows, j, partner(turn), j > first);
        if (j + k + 1 >= n) break;
        turn = partner(turnAgainstBulge(stream, columns, j));
      }
    }
  }
}

function addSuperdiagonal(stream: Stream, fromTop: boolean, given: Strip): void {
  const strip = fromTop ? transposed(reversed(given)) : given;
  const { a, below, above } = strip;
  for (let j = Math.min(a.rows + above, a.cols) - 2; j >= -below - Math.min(above, 0); j--) {
    const drawn = randomTurn(stream);
    const turn = fromTop && (COMPLEX || j >= 0) ? mirrored(drawn) : drawn;
    if (j >= 0) chase(stream, strip, j, turn);
    else if (j + below + 1 < a.rows) chase(stream, transposed(strip), j + below, turn);
  }
}

/** Turns columns j and j + 1, and then rows and columns by turns until the bulge is gone. */
function chase(stream: Stream, strip: Strip, j: number, turn: Turn): void {
  applyTurn(strip, j, turn, false);
  for (let other = transposed(strip); j + strip.below + 1 < strip.a.rows; [strip, other] = [other, strip]) {
    const next = turnAgainstBulge(stream, strip, j);
    j += strip.below;
    applyTurn(other, j, next, true);
  }
}

function applyTurn({ a, below, above }: Strip, j: number, { c, s, phase }: Turn, removesBulge: boolean): void {
  const start = Math.max(0, j - above);
  const end = Math.min(a.rows, j + below + 2);
  rotateColumns(a, j, j + 1, c, s, start, end);
  if (removesBulge) a.set(j - above, j + 1, ZERO);
  if (!COMPLEX) return;
  scale(phase, a.column(j, start, end));
  scale(conj(phase), a.column(j + 1, start, end));
}

/** The turn of two rows that removes the bulge under column j. */
function turnAgainstBulge(stream: Stream, { a, below }: Strip, j: number): Turn {
  const { c, s } = lartg(a.get(j + below, j), a.get(j + below + 1, j));
  return { c, s, phase: randomPhase(stream) };
}

function randomTurn(stream: Stream): Turn {
  const angle = angleOf(stream.next());
  const phase = randomPhase(stream);
  return { c: cos(angle), s: mulReal(mul(randomPhase(stream), conj(phase)), sin(angle)), phase };
}

/** 1 in a real build. Every complex number takes two draws, of which a phase needs only the second. */
function randomPhase(stream: Stream): Scalar {
  if (!COMPLEX) return ONE;
  stream.next();
  const angle = angleOf(stream.next());
  return scalar(cos(angle), sin(angle));
}

function conjugated({ c, s, phase }: Turn): Turn {
  return { c, s: conj(s), phase: conj(phase) };
}

/** The same turn, for the two columns in reverse order. */
function mirrored({ c, s, phase }: Turn): Turn {
  return { c, s: neg(conj(s)), phase: conj(phase) };
}

function transposed({ a, below, above }: Strip): Strip {
  return { a: a.transposed(), below: above, above: below };
}

function reversed({ a, below, above }: Strip): Strip {
  return { a: a.reversed(), below: above + a.rows - a.cols, above: below + a.cols - a.rows };
}
