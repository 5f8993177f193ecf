import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { ormqr } from '../qr/ormqr';
import { blockedReflectors, multiplication, multiplicationWork, multiplied } from '../qr/arguments';
import type { Side, Trans } from '../qr/method/mirrors';

/** The reflectors are columns. If they start under the subdiagonal, they leave the first row or column of C alone. */
function applyColumns(
  side: Side,
  trans: Trans,
  a: MatrixOperand,
  tau: VectorOperand,
  isShifted: boolean,
  c: Matrix,
): void {
  if (!isShifted) ormqr(side, trans, a, tau, c);
  else ormqr(side, trans, a.from(1, 0), tau, side === 'L' ? c.from(1, 0) : c.from(0, 1));
}

routine({ s: 'sormbr', d: 'dormbr', c: 'cunmbr', z: 'zunmbr' }, 'Multiplies a matrix by the Q or the P of gebrd.')
  .flag('vect', 'QP', "Applies Q ('Q') or, in its place, P ('P').")
  .with(multiplication)
  .size('k', "The columns ('Q') or the rows ('P') of the matrix that gebrd reduced.")
  .matrix(
    'a',
    'lda',
    'in',
    ({ vect, side, m, n, k }) => [
      Math.min(side === 'L' ? m : n, vect === 'P' ? k : m + n),
      Math.min(side === 'L' ? m : n, vect === 'Q' ? k : m + n),
    ],
    'The reflectors as gebrd left them.',
  )
  .vector(
    'tau',
    'in',
    ({ vect, side, m, n, k }) =>
      vect === 'Q' && k === (side === 'L' ? m : n) ? k : Math.min((side === 'L' ? m : n) - 1, k),
    'Their coefficients: tauq or taup.',
  )
  .with(multiplied)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ vect, side, trans, k, a, tau, c }) =>
    vect === 'Q'
      ? applyColumns(side, trans, a, tau, a.rows < k, c)
      : applyColumns(side, trans, a.adjoint(), tau, a.cols <= k, c),
  );
