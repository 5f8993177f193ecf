/** The huge arrays here are almost untouched, so the system never gives them pages. */
import { dbdsdc, dbdsqr, dbdsvdx, dgemm, dgesdd, dgesvd, dgesvdx, dggsvd3, zgeqrf } from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';
import { thrown } from './thrown';

/** Checks x^T x for n ones: a call that takes 16 n bytes of the library's memory. */
function expectUsable(n = 3) {
  const [x, c] = [new Float64Array(n).fill(1), [0]];
  dgemm('T', 'N', 1, 1, n, 1, x, n, x, n, 0, c, 1);
  expect(c).toEqual([n]);
}

function expectRefusal(routine, leastBytes, action) {
  const error = thrown(action);
  expect(error).toBeInstanceOf(RangeError);
  const [, name, bytes] = /^(\w+): .* (\d+) bytes .* limit is 4000000000 bytes/.exec(error.message);
  expect(name).toBe(routine);
  expect(Number(bytes)).toBeGreaterThanOrEqual(leastBytes);
  expectUsable();
}

describeEachBackend('memory', () => {
  test('a product beyond the limit is refused', () => {
    const n = 13000;
    const [a, c] = [new Float64Array(n * n), new Float64Array(n * n)];
    c[0] = 7;
    expectRefusal('dgemm', 24 * n * n, () => dgemm('N', 'N', n, n, n, 1, a, n, a, n, 0, c, n));
    expect(c[0]).toBe(7);
  });

  test('a GSVD whose U is beyond the limit is refused', () => {
    const m = 23000;
    const [a, u, k] = [new Float64Array(m).fill(1), new Float64Array(m * m), [-1]];
    expectRefusal('dggsvd3', 8 * m * m, () =>
      dggsvd3('U', 'N', 'N', m, 1, 1, k, [0], a, m, [1], 1, [0], [0], u, m, null, 1, null, 1, [0], 1e6, [0]),
    );
    expect([k[0], u[0], a.every((x) => x === 1)]).toEqual([-1, 0, true]);
  });

  // The arguments fit, and only the scratch does not. A call that read its input first would return for the NaN.
  test.each([
    ['dgesvd', 9500, (n, a, s, u, vt) => dgesvd('S', 'S', n, n, a, n, s, u, n, vt, n, [0], 1e6)],
    ['dgesvd', 9500, (n, a, s, u, vt) => dgesvd('O', 'A', n, n, a, n, s, null, 1, vt, n, [0], 1e6)],
    ['dgesdd', 8800, (n, a, s, u, vt) => dgesdd('S', n, n, a, n, s, u, n, vt, n, [0], 1e6, null)],
    [
      'dgesvdx',
      9500,
      (n, a, s, u, vt) => dgesvdx('V', 'V', 'A', n, n, a, n, 0, 0, 0, 0, [0], s, u, n, vt, n, [0], 1e6, []),
    ],
    ['dbdsqr', 10500, (n, a, s, u, vt) => dbdsqr('U', n, n, n, n, s, s.slice(), vt, n, u, n, a, n, null)],
    ['dbdsdc', 11500, (n, e, s, u, vt) => dbdsdc('U', 'I', n, s, e, u, n, vt, n, null, null, null, null)],
    ['dbdsvdx', 11500, (n, e, s, z) => dbdsvdx('U', 'V', 'A', n, s, e, 0, 0, 0, 0, [0], [], z, 2 * n, null, [])],
  ])('%s refuses order %i before it starts', (routine, n, run) => {
    const [a, u, vt] = [1, 2, 1].map((count) => new Float64Array(count * n * n));
    const s = new Float64Array(n).fill(7);
    a[0] = NaN;
    expectRefusal(routine, 4e9, () => run(n, a, s, u, vt));
    expect([u[0], vt[0], s.every((x) => x === 7)]).toEqual([0, 0, true]);
  });

  test('a tall SVD is refused with all of U, and solved with its first columns', () => {
    const m = 23000;
    const [a, s, u] = [new Float64Array(m).fill(1), [-1], new Float64Array(m * m)];
    const run = (jobz) => dgesdd(jobz, m, 1, a, m, s, u, m, [0], 1, [0], 1e6, null);
    expectRefusal('dgesdd', 8 * m * m, () => run('A'));
    expect([s[0], u[0], a.every((x) => x === 1)]).toEqual([-1, 0, true]);
    expect(run('S')).toBe(0);
    expect(s[0]).toBeCloseTo(Math.sqrt(m), 10);
  });

  test('a query may be of any size', () => {
    const work = [0, 0];
    expect(zgeqrf(1e6, 1e6, null, 1e6, null, work, -1)).toBe(0);
    expect(work).toEqual([32e6, 0]);
  });

  test('a leading dimension does not count', () => {
    const ld = 3e8;
    const [a, c] = [new Float64Array(ld + 1), [0]];
    [a[0], a[ld]] = [3, 4];
    dgemm('N', 'T', 1, 1, 2, 1, a, ld, a, ld, 0, c, 1);
    expect(c).toEqual([25]);
  });

  test('the library works as its memory grows, and after it has been given back', () => {
    for (const n of [3, 1e6, 3, 17e6, 3, 1e6]) expectUsable(n);
  });
});

test('a few vectors from an interval need room for no more than those', () => {
  const n = 20000;
  const d = Float64Array.from({ length: n }, (_, i) => i + 1);
  const [ns, s, z] = [[0], [0, 0, 0], new Float64Array(2 * n * 3)];
  const room = [ns, s, z, 2 * n, null, [0, 0, 0]];
  expect(dbdsvdx('U', 'V', 'V', n, d, new Float64Array(n - 1), n - 2.5, Infinity, 0, 0, ...room)).toBe(0);
  expect([ns[0], ...s]).toEqual([3, n, n - 1, n - 2]);
  for (let j = 0; j < 3; j++) expect(z[2 * n * j + n - 1 - j] * z[2 * n * j + 2 * n - 1 - j]).toBeCloseTo(1, 14);
});
