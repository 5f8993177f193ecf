/** Makes plane rotations, for `rotg` of BLAS and `lartg` of LAPACK. */
import { hypot } from '../core/floats';
import {
  COMPLEX,
  type Scalar,
  ZERO,
  abs,
  abs1,
  conj,
  divReal,
  im,
  isZero,
  mul,
  mulReal,
  phase,
  re,
  scalar,
} from '../core/scalar';

/** The plane rotation [c s; -conj(s) c]. */
export interface Rotation {
  c: number;
  s: Scalar;
}

const UP = 1.2676506002282294e30; // 2^100

/** The rotation, with c >= 0, that maps (f, g) to (r, 0). r has the phase of f, and is |g| when f = 0. */
export function lartg(f: Scalar, g: Scalar): Rotation & { r: Scalar } {
  if (isZero(g)) return { c: 1, s: ZERO, r: f };
  if (isZero(f)) return { c: 0, s: conj(phase(g)), r: scalar(abs(g)) };
  if (COMPLEX) {
    const [fRe, fIm, gRe, gIm] = [re(f), im(f), re(g), im(g)];
    const [sizeF, sizeG] = [Math.sqrt(fRe * fRe + fIm * fIm), Math.sqrt(gRe * gRe + gIm * gIm)];
    // The usual case, without a pair for each step.
    if (sizeF > 1e-140 && sizeG > 1e-140 && sizeF + sizeG < 1e140) {
      const norm = Math.sqrt(sizeF * sizeF + sizeG * sizeG);
      const [x, y, u, v] = [fRe / sizeF, fIm / sizeF, gRe / norm, -gIm / norm];
      return { c: sizeF / norm, s: scalar(x * u - y * v, x * v + y * u), r: scalar(x * norm, y * norm) };
    }
  }
  // A subnormal |f| or a norm that overflows would spoil c and s, which do not depend on the scale.
  const size = abs1(f) + abs1(g);
  const factor = abs1(f) < 1e-290 && size < 1e270 ? UP : size > 1e307 ? 0.25 : 1;
  const direction = phase(f);
  const sizeF = abs(mulReal(f, factor));
  const scaledG = mulReal(g, factor);
  const norm = hypot(sizeF, abs(scaledG));
  return {
    c: sizeF / norm,
    s: mul(direction, divReal(conj(scaledG), norm)),
    r: divReal(mulReal(direction, norm), factor),
  };
}
