import { blockedReflectors } from '../qr/arguments';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import type { Matrix, VectorOperand } from '../../core/views';
import { copyVector, fillVector } from '../../kernels/copy';
import { setUnitColumns } from '../qr/org2r';
import { orgqr } from '../qr/orgqr';

/** Reflectors that start under the subdiagonal make a square Q whose first row and column are those of the identity. */
function formColumns(a: Matrix, tau: VectorOperand, isShifted: boolean): void {
  if (!isShifted) return orgqr(a, tau);
  for (let j = a.cols - 1; j > 0; j--) copyVector(a.column(j - 1, j), a.column(j, j));
  fillVector(a.row(0), ZERO);
  setUnitColumns(a, 0, 1);
  orgqr(a.from(1, 1), tau);
}

routine(
  { s: 'sorgbr', d: 'dorgbr', c: 'cungbr', z: 'zungbr' },
  'Forms the first columns of the Q of gebrd, or the first rows of its P^H.',
)
  .flag('vect', 'QP', "Forms Q ('Q') or P^H ('P').")
  .size('m', 'Rows of the result.')
  .size('n', 'Columns of the result.')
  .size('k', "The columns ('Q') or the rows ('P') of the matrix that gebrd reduced.")
  .require(
    'n',
    ({ vect, m, n, k }) => (vect === 'Q' ? n <= m && n >= Math.min(m, k) : n >= m && m >= Math.min(n, k)),
    ({ vect }) => (vect === 'Q' ? 'between min(m, k) and m' : 'at least m, and equal to m if k > m'),
  )
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'The reflectors as gebrd left them; afterwards the result.')
  .vector(
    'tau',
    'in',
    ({ vect, m, n, k }) => (vect === 'Q' ? (m < k ? m - 1 : k) : Math.min(n - 1, k)),
    'Their coefficients: tauq or taup.',
  )
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => Math.max(1, Math.min(m, n)), {
    asks: ({ m, n }) => QR_BLOCK * Math.min(m, n),
  })
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .with(blockedReflectors)
  .runs(({ vect, m, n, k, a, tau }) =>
    vect === 'Q' ? formColumns(a, tau, m < k) : formColumns(a.transposed(), tau.conjugate(), n <= k),
  );
