import { real } from '../../core/precision';
import { realPart } from '../../core/real-parts';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import { copiedPart, copyTarget } from './arguments';
import { lacpy } from './lacpy';
import { laset } from './laset';

routine({ c: 'clacp2', z: 'zlacp2' }, 'Copies a real matrix, or one of its triangles, into a complex one.')
  .with(copiedPart)
  .realMatrix(
    'a',
    'lda',
    'in',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'The source.',
    { lenient: true },
  )
  .with(copyTarget)
  .runs(({ uplo, a, b }) => {
    laset(uplo, ZERO, ZERO, b);
    real(lacpy)(uplo, a, realPart(b));
  });
