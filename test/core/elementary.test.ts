import { describe, expect, it } from 'vitest';
import { atan2, cos, exp, log, sin } from '../../src/core/elementary';

const COUNT = 20000;

/** Points that fill (low, high) evenly, by multiples of an irrational step. */
const points = (low, high, step = 0.6180339887498949) =>
  Array.from({ length: COUNT }, (_, i) => low + (high - low) * (((i + 1) * step) % 1));

/** The largest distance from the engine's function, which is itself good to one, in units of the last place. */
const worst = (ours, engine, xs, ys = xs) =>
  Math.max(
    ...xs.map((x, i) => {
      const expected = engine(x, ys[i]);
      const unit = Math.max(2 ** (Math.floor(Math.log2(Math.abs(expected))) - 52), Number.MIN_VALUE);
      return Math.abs(ours(x, ys[i]) - expected) / unit;
    }),
  );

describe('elementary functions', () => {
  const angles = [...points(-7, 7), ...points(-1e6, 1e6), ...points(-1e-5, 1e-5)];
  const rightAngles = Array.from({ length: 64 }, (_, k) => ((k + 1) * Math.PI) / 2);

  it.each([
    ['log', log, [...points(0, 4), ...points(1 - 1e-9, 1 + 1e-9), ...points(-744, 709).map(Math.exp)]],
    ['exp', exp, [...points(-2, 2), ...points(-745, 709.7)]],
    ['sin', sin, [...angles, ...rightAngles]],
    ['cos', cos, [...angles, ...rightAngles]],
  ])('%s is accurate', (name, ours, xs) => {
    expect(worst(ours, Math[name], xs)).toBeLessThanOrEqual(2);
  });

  it('atan2 is accurate in every quadrant and at any scale', () => {
    expect(worst(atan2, Math.atan2, points(-1, 1), points(-1, 1, Math.SQRT2))).toBeLessThanOrEqual(2);
    const [ys, xs] = [points(-300, 300), points(-300, 300, Math.SQRT2)].map((logs) => logs.map(Math.exp));
    expect(worst(atan2, Math.atan2, ys, xs)).toBeLessThanOrEqual(2);
  });

  it('treats zeros, infinities and NaN as IEEE arithmetic does', () => {
    const special = [0, -0, Infinity, -Infinity, NaN];
    for (const [name, ours] of Object.entries({ log, exp, sin, cos })) {
      expect(special.map(ours), name).toEqual(special.map(Math[name]));
    }
    for (const y of [...special, 1, -1]) {
      for (const x of [...special, 1, -1]) expect(atan2(y, x), `${y}, ${x}`).toBe(Math.atan2(y, x));
    }
    expect([log(1), log(-1), exp(710), exp(-746), sin(Math.PI / 2)]).toEqual([0, NaN, Infinity, 0, 1]);
  });

  it('gives NaN for an angle too large to reduce', () => {
    expect([sin(2e6), cos(-2e6)]).toEqual([NaN, NaN]);
  });
});
