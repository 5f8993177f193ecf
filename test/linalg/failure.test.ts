/** No input is known to make a driver fail, so the sources run here on drivers that do. */
import { LapackError, setXerbla } from 'lapack-ts';
import { afterEach, expect, test, vi } from 'vitest';
import { svd } from '../../src/linalg/index';

vi.mock('lapack-ts', async (original) => {
  const lapack = await original();
  return { ...lapack, dgesdd: () => 2, dgesvd: (job, ...rest) => lapack.dgesvd('?', ...rest) };
});

afterEach(() => setXerbla(null));

test('non-convergence throws', () => {
  expect(() => svd([[1]])).toThrow('svd: dgesdd did not converge (INFO = 2)');
});

test('an illegal argument throws although the handler returns', () => {
  const handler = vi.fn();
  setXerbla(handler);
  expect(() => svd([[1]], { method: 'qr' })).toThrow(new LapackError('dgesvd', -1, 'dgesvd: argument 1 is illegal'));
  expect(handler.mock.calls).toEqual([['DGESVD', 1]]);
});
