import { routine } from '../../core/routine';
import { UNCONVERGED, solvedInPlace } from './arguments';
import { steqr } from './steqr';

routine({ s: 'ssterf', d: 'dsterf' }, 'All eigenvalues of a symmetric tridiagonal matrix, by QR iteration.')
  .with(solvedInPlace('increasing'))
  .info(UNCONVERGED)
  .skips(({ n }) => n === 0)
  .runs(({ d, e }) => ({ info: steqr(d, e, null) }));
