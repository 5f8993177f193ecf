/** No known input defeats the QR iteration. So this runs the generated code with sweeps that do nothing, or with none. */
import { describe, expect, test, vi } from 'vitest';
import { dgesdd, dgesvd, dgesvdq } from '../../build/generated/routines/d-driver-svd';
import { zgesvd } from '../../build/generated/routines/z-driver-svd';
import { dense } from '../support/bidiagonal';
import { multiply, normFrobenius, scale, subtract } from '../support/matrix';
import { d, z } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, nanArray, store } from '../support/storage';
import { pass } from '../support/svd';

vi.mock('../../build/generated/any/lapack/svd/method/bidiagonal/qr-sweeps', async (original) => ({
  ...(await original()),
  shiftedSweep() {},
  zeroShiftSweep() {},
}));

vi.mock('../../build/generated/d/kernels/bidiagonal-qr', async (original) => {
  const { iterateInOneCall } = await original();
  const BUDGET = 5;
  return { iterateInOneCall: (...args) => iterateInOneCall(...args.with(BUDGET, 0)) };
});

/** The small factor makes the drivers scale A, which they must undo also after a failure. */
function problem(precision, m, n) {
  const a = scale(randomMatrix(precision, seededRandom(m + n), m, n), 1e-9);
  const order = Math.min(m, n);
  const [s, u, vt] = [nanArray(d, order), allocate(precision, m, order), allocate(precision, order, n)];
  return { a, s, u, vt, order, operands: [m, n, ...pass(store(precision, a)), s, ...pass(u), ...pass(vt)] };
}

describe.each([
  [5, 4],
  [4, 5],
  [30, 10],
  [10, 30],
  [27, 30],
])('a %i x %i matrix that does not converge', (m, n) => {
  test.each([d, z])('gets from $prefix gesvd an upper bidiagonal B with A = U B V^H', (precision) => {
    const { a, s, u, vt, order, operands } = problem(precision, m, n);
    const [work, rwork] = [nanArray(precision, order), nanArray(d, order - 1)];
    const info = precision.complex
      ? zgesvd('S', 'S', ...operands, work, 1e4, rwork)
      : dgesvd('S', 'S', ...operands, work, 1e4);
    expect(info).toBe(order - 1);
    const b = dense({ uplo: 'U', d: s, e: precision.complex ? rwork : work.subarray(1) });
    const error = subtract(a, multiply(multiply(u.read(), b), vt.read()));
    expect(normFrobenius(error) / normFrobenius(a)).toBeLessThan(1e-14);
  });

  test('gets INFO > 0 from dgesdd and dgesvdq', () => {
    expect(dgesdd('S', ...problem(d, m, n).operands, [0], 1e4, null)).toBeGreaterThan(0);
    const { order, operands } = problem(d, Math.max(m, n), Math.min(m, n));
    const work = [new Int32Array(order), order, nanArray(d, order), 1e4, [0, 0], 2];
    expect(dgesvdq(...'HNNSV', ...operands, [0], ...work)).toBe(order - 1);
  });
});
