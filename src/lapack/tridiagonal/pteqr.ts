import { setIdentity } from '../../aux/storage/laset';
import { real } from '../../core/precision';
import { partsAsRows } from '../../core/real-parts';
import { routine } from '../../core/routine';
import type { Matrix, RealVector } from '../../core/views';
import { solveByIteration } from '../svd/method/bidiagonal/solve';
import { pttrf } from '../tridiagonal-systems/pttrf';
import { accumulatedVectors, accumulation, solvedInPlace } from './arguments';
import { readTridiagonal } from './method/tridiagonal';

/** T = B^T B for the bidiagonal B = D^(1/2) L^T, so its eigenvectors are the right singular vectors of B. */
function pteqr(d: RealVector, e: RealVector, z: Matrix | null): number {
  const indefinite = real(pttrf)(d, e);
  if (indefinite > 0) return indefinite;
  const b = readTridiagonal(d, e);
  for (let i = 0; i < d.length; i++) b.d[i] = Math.sqrt(b.d[i]);
  for (let i = 0; i < e.length; i++) b.e[i] *= b.d[i];
  const unconverged = solveByIteration(b, [], z ? [partsAsRows(z)] : []);
  for (let i = 0; i < d.length; i++) d.set(i, b.d[i] ** 2);
  return unconverged && d.length + unconverged;
}

routine(
  { s: 'spteqr', d: 'dpteqr', c: 'cpteqr', z: 'zpteqr' },
  'All eigenvalues, to high relative accuracy, and eigenvectors of a positive definite tridiagonal matrix, through the SVD of its Cholesky factor.',
)
  .with(accumulation)
  .with(solvedInPlace('decreasing'))
  .with(accumulatedVectors)
  .workspace('work', 'real')
  .info(
    'i <= n if the leading block of order i is not positive definite; n + i if i elements of the factor did not converge to zero.',
  )
  .skips(({ n }) => n === 0)
  .runs(({ compz, d, e, z }) => {
    if (compz === 'I') setIdentity(z!);
    return { info: pteqr(d, e, z) };
  });
