import { hypot } from '../../../core/floats';

/** A real rotation that is made again and again, without allocating. */
export class Givens {
  c = NaN;
  s = NaN;

  /** Becomes the rotation that maps (f, g) to (r, 0), and returns r >= 0. */
  make(f: number, g: number): number {
    const squared = f * f + g * g;
    if (!(squared > 1e-290 && squared < Infinity)) return this.makeWithScaling(f, g);
    const r = Math.sqrt(squared);
    this.c = f / r;
    this.s = g / r;
    return r;
  }

  private makeWithScaling(f: number, g: number): number {
    // A subnormal r would spoil c and s.
    const factor = Math.abs(f) + Math.abs(g) < 1 ? 1.2676506002282294e30 : 1; // 2^100
    const r = hypot(f * factor, g * factor);
    this.c = r === 0 ? 1 : (f * factor) / r;
    this.s = r === 0 ? 0 : (g * factor) / r;
    return r / factor;
  }
}
