import { ilaenv } from 'lapack-ts';
import { expect, test } from 'vitest';

const ask = (ispec, name, n1 = 100, n2 = 100, n3 = -1) => ilaenv(ispec, name, ' ', n1, n2, n3, -1);

test.each(['SGEQRF', 'DGELQF', 'CGERQF', 'ZGEQP3', 'DORGQR', 'ZUNMRQ'])('%s is blocked, in either case', (name) => {
  expect(ask(2, name)).toBeGreaterThanOrEqual(2);
  expect(ask(1, name)).toBeGreaterThanOrEqual(ask(2, name));
  expect(ask(3, name)).toBeGreaterThan(0);
  expect(ask(1, name.toLowerCase())).toBe(ask(1, name));
});

test.each(['DGEQR2', 'XGEQRF', ''])('"%s" is unblocked', (name) => {
  expect([ask(1, name), ask(3, name)]).toEqual([1, 0]);
});

test('the crossover of the SVD follows the smaller dimension', () => {
  expect([ask(6, 'DGESVD', 1000, 11), ask(6, 'DGESVD', 10, 1000)]).toEqual([17, 16]);
});

test('NaN and Inf are safe to use', () => {
  expect([ask(10, 'DSTEVR'), ask(11, 'DSTEVR')]).toEqual([1, 1]);
});

test('every ISPEC from 1 to 17 has a count for an answer, and no other', () => {
  for (let ispec = 1; ispec <= 17; ispec++) expect(String(ask(ispec, 'DHSEQR', 200, 1, 200))).toMatch(/^\d+$/);
  for (const ispec of [-1, 0, 18, 1000]) expect(ask(ispec, 'DGEQRF')).toBe(-1);
  expect(() => ask(1.5, 'DGEQRF')).toThrow(/ilaenv: argument 1 \(ispec\)/);
});

test('the number of shifts is even and positive', () => {
  for (const n of [1, 30, 60, 150, 590, 10000]) {
    expect(ask(15, 'DHSEQR', n, 1, n)).toBeGreaterThan(0);
    expect(ask(15, 'DHSEQR', n, 1, n) % 2).toBe(0);
  }
});
