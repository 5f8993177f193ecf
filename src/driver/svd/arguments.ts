import { QR_BLOCK } from '../../core/blocking';
import { fragment } from '../../core/routine';

export const singularValues = fragment<{ m: number; n: number }>().realVector(
  's',
  'out',
  ({ m, n }) => Math.min(m, n),
  'The singular values, in decreasing order.',
  { whole: true },
);

/**
 * What a query answers, whereas 3 min(m, n) is accepted: no less than the reference, since programs use the answer for other routines too. Its drivers
 * want blocks of reflectors, longer ones to complete the longer side, and so many squares of order min(m, n).
 */
export function askedWork(m: number, n: number, completes: boolean, squares: number): number {
  const [short, long] = [Math.min(m, n), Math.max(m, n)];
  const blocks = QR_BLOCK * Math.max(Math.min(m + n, 3 * short), completes ? long : 0);
  return short === 0 ? 1 : 7 * short + long + blocks + squares * short ** 2;
}

/** 1 if one of the reference's drivers may start with QR, and keep the triangle in its workspace. */
export function triangles(m: number, n: number): number {
  return Number(Math.max(m, n) >= Math.floor(1.6 * Math.min(m, n)));
}

/** The triangular factor of a block, which the reference's ormqr adds to its workspace. */
export const BLOCK_FACTOR = 4160;
