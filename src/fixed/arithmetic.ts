/** The operations in which the SVD is written, so that integers and floating point run the same schedule. */
export interface Arithmetic<T> {
  readonly zero: T;
  /** As cosines, sines and singular vectors hold it. */
  readonly one: T;
  add(x: T, y: T): T;
  negate(x: T): T;
  /** Half of an angle. */
  halve(angle: T): T;
  isLess(x: T, y: T): boolean;
  /** c x + s y for a cosine and a sine, rounded once. */
  mix(c: T, x: T, s: T, y: T): T;
  /** The direction of (x, y), from -pi to pi; 0 for (0, 0). */
  angle(x: T, y: T): T;
  cosineAndSine(angle: T): [T, T];
}

export function floatArithmetic(round: (x: number) => number): Arithmetic<number> {
  return {
    zero: 0,
    one: 1,
    add: (x, y) => round(x + y),
    negate: (x) => 0 - x,
    halve: (angle) => angle / 2,
    isLess: (x, y) => x < y,
    mix: (c, x, s, y) => round(c * x + s * y),
    angle: (x, y) => (x === 0 && y === 0 ? 0 : round(Math.atan2(y, x))),
    cosineAndSine: (angle) => [round(Math.cos(angle)), round(Math.sin(angle))],
  };
}
