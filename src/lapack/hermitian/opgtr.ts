import { packed, square, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { copy } from '../../kernels/copy';
import { REFLECTORS, givenCoefficients } from './arguments';
import { orgtr } from './orgtr';

routine({ s: 'sopgtr', d: 'dopgtr', c: 'cupgtr', z: 'zupgtr' }, 'Forms the Q of sptrd (hptrd in complex).')
  .with(storedTriangle)
  .with(packed('ap', 'in', REFLECTORS))
  .with(givenCoefficients)
  .with(square('q', 'out', 'Q.'))
  .workspace('work')
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, ap, tau, q }) => {
    copy(ap, q);
    orgtr(uplo, q, tau);
  });
