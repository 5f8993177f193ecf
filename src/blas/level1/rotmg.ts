/** Rotations without square roots: Lawson, Hanson, Kincaid and Krogh, ACM TOMS 5 (1979), appendix. */
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { GENERAL, IDENTITY, UNIT_DIAGONAL, UNIT_OFF_DIAGONAL } from './method/modified-rotation';

interface Weighted {
  d1: number;
  d2: number;
  x1: number;
}

const GAMMA = 4096;

/** The power g of GAMMA that brings |d| g^2 strictly between GAMMA^-2 and GAMMA^2; 1 where there is none. */
function rescaling(d: number): number {
  let size = Math.abs(d);
  let factor = 1;
  if (size === 0 || size === Infinity) return factor;
  for (; size <= 1 / (GAMMA * GAMMA); size *= GAMMA * GAMMA) factor *= GAMMA;
  for (; size >= GAMMA * GAMMA; size /= GAMMA * GAMMA) factor /= GAMMA;
  return factor;
}

/** Stores H, whose rows take over whatever scale would drive the weights out of range. */
function finish({ d1, d2, x1 }: Weighted, form: number, [h11, h21, h12, h22]: number[], param: RealVector): Weighted {
  const g1 = rescaling(d1);
  const g2 = rescaling(d2);
  const flag = g1 === 1 && g2 === 1 ? form : GENERAL;
  param.set(0, flag);
  if (flag !== UNIT_DIAGONAL) {
    param.set(1, h11 / g1);
    param.set(4, h22 / g2);
  }
  if (flag !== UNIT_OFF_DIAGONAL) {
    param.set(2, h21 / g2);
    param.set(3, h12 / g1);
  }
  return { d1: d1 * g1 * g1, d2: d2 * g2 * g2, x1: x1 / g1 };
}

/** For weights that admit no real rotation, everything becomes zero. */
function giveUp(param: RealVector): Weighted {
  return finish({ d1: 0, d2: 0, x1: 0 }, GENERAL, [0, 0, 0, 0], param);
}

function rotmg(d1: number, d2: number, x1: number, y1: number, param: RealVector): Weighted {
  if (d1 < 0) return giveUp(param);
  const weightedX = d1 * x1;
  const weightedY = d2 * y1;
  if (weightedY === 0) {
    param.set(0, IDENTITY);
    return { d1, d2, x1 };
  }
  if (Math.abs(weightedX * x1) > Math.abs(weightedY * y1)) {
    const h21 = -y1 / x1;
    const h12 = weightedY / weightedX;
    const determinant = 1 - h12 * h21;
    if (determinant <= 0) return giveUp(param);
    const next = { d1: d1 / determinant, d2: d2 / determinant, x1: x1 * determinant };
    return finish(next, UNIT_DIAGONAL, [1, h21, h12, 1], param);
  }
  if (d2 < 0) return giveUp(param);
  const h11 = weightedX / weightedY;
  const h22 = x1 / y1;
  const determinant = 1 + h11 * h22;
  const next = { d1: d2 / determinant, d2: d1 / determinant, x1: y1 * determinant };
  return finish(next, UNIT_OFF_DIAGONAL, [h11, -1, 1, h22], param);
}

routine(
  { s: 'srotmg', d: 'drotmg' },
  'Makes the modified plane rotation H that annihilates the second element of (sqrt(d1) x1, sqrt(d2) y1).',
)
  .updated('d1', 'real', 'The first weight; afterwards the new one.')
  .updated('d2', 'real', 'The second weight; afterwards the new one.')
  .updated('x1', 'real', 'The element to keep; afterwards h11 x1 + h12 y1.')
  .real('y1', 'The element to annihilate.')
  .realVector('param', 'out', () => 5, 'H, as rotm takes it. The elements that its flag implies are not written.')
  .spells({
    d1: ['sd1', 'dd1'],
    d2: ['sd2', 'dd2'],
    x1: ['sx1', 'dx1'],
    y1: ['sy1', 'dy1'],
    param: ['sparam', 'dparam'],
  })
  .inPlace()
  .runs(({ d1, d2, x1, y1, param }) => rotmg(d1, d2, x1, y1, param));
