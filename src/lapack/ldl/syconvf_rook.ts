import { routine } from '../../core/routine';
import { convertedFactors, convertedOffDiagonal, pivotsIn } from './arguments';
import { syconv } from './syconv';

routine(
  { s: 'ssyconvf_rook', d: 'dsyconvf_rook', c: 'csyconvf_rook', z: 'zsyconvf_rook' },
  'Converts the factors of sytrf_rook to the format of sytrf_rk, or back. The pivots are the same in both.',
)
  .with(convertedFactors)
  .with(convertedOffDiagonal)
  .with(pivotsIn('rook'))
  .info()
  .runs(({ uplo, way, a, e, ipiv }) => syconv('rook', uplo, way, a, e, ipiv));
