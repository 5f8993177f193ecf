import { routine } from '../../core/routine';
import { copyAsComplex } from '../../kernels/convert';
import { copiedPart, copyTarget } from './arguments';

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
  .runs(({ uplo, a, b }) => copyAsComplex(uplo, a, b));
