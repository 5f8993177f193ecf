import { expect, test } from 'vitest';
import { exponent, powerOfTwo } from '../../src/core/floats';

test('every power of two is exact, when it is first asked for and later', () => {
  for (let round = 0; round < 2; round++) {
    for (let k = -1074, expected = Number.MIN_VALUE; k <= 1023; k++, expected *= 2) {
      expect([powerOfTwo(k), exponent(expected)]).toEqual([expected, k]);
    }
  }
  expect([powerOfTwo(-1075), powerOfTwo(1024)]).toEqual([0, Infinity]);
});
