import { setIdentity } from '../../aux/storage/laset';
import { partsAsRows } from '../../core/real-parts';
import { routine } from '../../core/routine';
import type { Matrix, RealVector } from '../../core/views';
import { writeValues } from '../../kernels/values';
import { UNCONVERGED, accumulatedVectors, accumulation, solvedInPlace } from './arguments';
import { qrIteration } from './method/qr-iteration';
import { readTridiagonal } from './method/tridiagonal';

export function steqr(d: RealVector, e: RealVector, z: Matrix | null): number {
  const t = readTridiagonal(d, e);
  const info = qrIteration(t, z && partsAsRows(z));
  writeValues(t.d, d);
  writeValues(t.e, e);
  return info;
}

routine(
  { s: 'ssteqr', d: 'dsteqr', c: 'csteqr', z: 'zsteqr' },
  'All eigenvalues and eigenvectors of a real symmetric tridiagonal matrix, by QR iteration.',
)
  .with(accumulation)
  .with(solvedInPlace('increasing'))
  .with(accumulatedVectors)
  .workspace('work', 'real')
  .info(`${UNCONVERGED} d and e then hold a matrix with the same eigenvalues.`)
  .skips(({ n }) => n === 0)
  .runs(({ compz, d, e, z }) => {
    if (compz === 'I') setIdentity(z!);
    return { info: steqr(d, e, z) };
  });
