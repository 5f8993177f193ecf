/** Random numbers and test matrices, which are the reference's for the same seed. */
import { type RecordedCall, recordCall } from '../call';
import type { Precision } from '../reference';
import { SEED } from '../triangular';

const MULTIPLIER = 33952834046453n;
const MODULUS = 1n << 48n;

/** The seed whose k-th number is the largest there is, and rounds to 1 in single precision. */
function seedForOne(k: number): number[] {
  // Newton's iteration doubles the correct bits of the inverse.
  let inverse = 1n;
  for (let i = 0; i < 6; i++) inverse = BigInt.asUintN(48, inverse * (2n - MULTIPLIER * inverse));
  const state = ((MODULUS - 1n) * inverse ** BigInt(k)) % MODULUS;
  return [36n, 24n, 12n, 0n].map((shift) => Number((state >> shift) & 4095n));
}

function numbers({ prefix, complex }: Precision): RecordedCall[] {
  const exact = { tolerance: 0 };
  const distributions = complex ? [1, 2, 3, 4, 5] : [1, 2, 3];
  return [
    ...distributions.map((idist) =>
      recordCall(`${prefix}larnv`, { idist, iseed: SEED, n: 9 }, idist <= 2 ? exact : { tolerance: 4 }),
    ),
    ...[3, 70].map((k) => recordCall(`${prefix}larnv`, { idist: 1, iseed: seedForOne(k), n: 72 }, exact)),
    recordCall(`${prefix}larnv`, { idist: 3, iseed: seedForOne(131), n: 68 }, { tolerance: 4 }),
    ...(complex ? [] : [recordCall(`${prefix}laruv`, { iseed: seedForOne(100), n: 128 }, exact)]),
  ];
}

/** Rows, columns, sym, mode, kl, ku, pack and the rows of the array. */
// prettier-ignore
const MATRICES: [number, number, string, number, number, number, string, number][] = [
  [4, 4, 'N', 1, 0, 0, 'N', 4], [5, 3, 'N', 2, 9, 9, 'N', 5], [3, 7, 'N', 3, 1, 2, 'N', 3], [5, 5, 'N', 6, 0, 4, 'Q', 5],
  [9, 7, 'N', 4, 2, 1, 'Z', 4], [7, 9, 'N', 5, 1, 2, 'Z', 4], [9, 7, 'N', -4, 2, 1, 'Z', 4], [7, 9, 'N', -3, 1, 2, 'Z', 4],
  [7, 7, 'P', 3, 2, 2, 'B', 3], [7, 7, 'H', -4, 2, 2, 'Q', 3], [7, 7, 'S', 4, 2, 2, 'Z', 5], [7, 7, 'S', -3, 2, 2, 'Z', 5],
  [4, 4, 'H', 5, 3, 3, 'U', 4], [4, 4, 'S', -6, 2, 2, 'L', 4], [4, 4, 'P', -1, 3, 3, 'C', 4], [5, 5, 'H', 3, 1, 1, 'R', 5],
];

function matrices(precision: Precision): RecordedCall[] {
  return MATRICES.map(([m, n, sym, mode, kl, ku, pack, lda], i) => {
    const spectrum = { dist: 'USN'[i % 3], iseed: [i, -7, 5000, 2 * i], mode, cond: 10, dmax: -3 };
    // The reference reads a little beyond the array, and needs zeros there.
    const a = precision.elements(lda * (n + 3));
    return recordCall(`${precision.prefix}latms`, { m, n, sym, ...spectrum, kl, ku, pack, a, lda }, { tolerance: 500 });
  });
}

export function record(precision: Precision): object[] {
  const { prefix, complex } = precision;
  const given = { d: precision.reals(5).map((_, i) => 3 - i * i), lda: 6, iseed: SEED };
  const options = { tolerance: 500 };
  return [
    ...numbers(precision),
    ...matrices(precision),
    recordCall(`${prefix}lagge`, { m: 6, n: 4, kl: 2, ku: 0, ...given }, options),
    recordCall(`${prefix}lagge`, { m: 4, n: 6, kl: 1, ku: 3, ...given }, options),
    ...(complex ? ['lagsy', 'laghe'] : ['lagsy']).map((base) =>
      recordCall(prefix + base, { n: 5, k: 2, ...given }, options),
    ),
  ];
}
