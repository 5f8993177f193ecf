import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenvectorProblem } from './arguments';
import { trevc } from './trevc';
import { VECTOR_BLOCK } from './tuning';

routine(
  { s: 'strevc3', d: 'dtrevc3', c: 'ctrevc3', z: 'ztrevc3' },
  'Eigenvectors of a Schur form by back substitution, and their transformation in blocks.',
)
  .with(eigenvectorProblem)
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 3) * n), { asks: ({ n }) => 129 * n })
  .inComplex(
    fragment<{ n: number }>()
      .workspace('rwork', 'real')
      .workSize('lrwork', 'rwork', ({ n }) => Math.max(1, n)),
  )
  .info()
  .blocked(VECTOR_BLOCK)
  .runs(({ howmny, select, t, vl, vr }) => ({ m: trevc(howmny === 'B', select, t, vl, vr) }));
