/** Ported code passes rows and blocks of one matrix. Such a call must give what it gives on separate copies. */
import { expect, test } from 'vitest';
import { describeEachPrecision, realOf } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { store } from '../support/storage';

/** The matrix is 2 x 2 blocks of order N, whose columns interleave. */
const N = 21;
const LD = 2 * N;

/** The calls, where `at(i, j)` passes the array from that entry on. */
function callsFor(precision) {
  const { complex } = precision;
  const mirrored = complex ? 'he' : 'sy';
  const twoRows = (at) => [at(0, 0), LD, at(1, 0), -LD];
  const [a11, a21, a12, a22] = [
    [0, 0],
    [N, 0],
    [0, N],
    [N, N],
  ].map((corner) => (at) => [at(...corner), LD]);
  return {
    copy: (at) => [LD, ...twoRows(at)],
    swap: (at) => [LD, ...twoRows(at)],
    axpy: (at) => [N, 0.5, at(0, 0), 2, at(1, 0), 2],
    [complex ? `${realOf(precision).prefix}rot` : 'rot']: (at) => [LD, ...twoRows(at), 0.6, 0.8],
    gemv: (at) => ['T', N, N, 0.5, ...a11(at), at(N, 0), LD, 2, at(N + 1, 0), LD],
    gbmv: (at) => ['N', N, N, 2, 3, 0.5, ...a11(at), at(N, 0), LD, 2, at(6, 0), -LD],
    [complex ? 'gerc' : 'ger']: (at) => [N, N, -1, at(1, 0), 1, at(0, 1), LD, at(1, 1), LD],
    // The vector lies in the triangle that is not referenced.
    [`${mirrored}mv`]: (at) => ['U', N, 0.5, ...a11(at), at(N, 1), LD, 0, at(1, 0), 1],
    [`${mirrored}r`]: (at) => ['U', N, 0.5, at(1, 0), 1, ...a11(at)],
    [`${mirrored}r2`]: (at) => ['U', N, 0.5, at(1, 0), 1, at(N, 1), LD, ...a11(at)],
    trmv: (at) => ['U', 'N', 'N', N, ...a11(at), at(1, 0), 1],
    trsv: (at) => ['U', 'T', 'U', N, ...a11(at), at(0, 0), 1],
    gemm: (at) => ['N', 'N', N, N, N, -1, ...a21(at), ...a12(at), 1, ...a22(at)],
    [`${mirrored}mm`]: (at) => ['R', 'L', N, N, 0.5, ...a11(at), ...a11(at), 0, ...a21(at)],
    [`${mirrored}rk`]: (at) => ['L', 'N', N, N, -1, ...a12(at), 1, ...a22(at)],
    [`${mirrored}r2k`]: (at) => ['U', 'N', N, N, -1, ...a12(at), ...a21(at), 0, ...a22(at)],
    trmm: (at) => ['L', 'U', 'N', 'N', N, N, 2, ...a11(at), ...a21(at)],
    trsm: (at) => ['R', 'L', 'C', 'N', N, N, 2, ...a11(at), ...a21(at)],
  };
}

describeEachPrecision('operands in one buffer', (precision) => {
  const original = store(precision, randomMatrix(precision, seededRandom(1), LD, LD)).data;
  const from = (data, i, j) => data.subarray(precision.width * (i + j * LD));

  test.each(Object.entries(callsFor(precision)))('%s', (base, argumentsFor) => {
    const routine = precision.routines[base];
    const copies = [];
    routine(
      ...argumentsFor((i, j) => {
        copies.push(original.slice());
        return from(copies.at(-1), i, j);
      }),
    );
    const expected = original.map((x, at) => copies.find((copy) => copy[at] !== x)?.[at] ?? x);
    expect(expected.some((x, at) => x !== original[at]) && expected.every(Number.isFinite)).toBe(true);

    const shared = original.slice();
    routine(...argumentsFor((i, j) => from(shared, i, j)));
    expect(shared.findIndex((x, at) => x !== expected[at])).toBe(-1);
  });
});
