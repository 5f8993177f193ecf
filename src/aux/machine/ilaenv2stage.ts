import { routine } from '../../core/routine';
import { letter } from '../../runtime/checks';
import { advisedRoutine } from './arguments';

const PANEL = 32;

/** The reference's values on one thread, since programs size their arrays by them. */
function advice(ispec: number, name: string, opts: string, n: number, kd: number, ib: number, last: number): number {
  if (ispec === 3) return Math.max(1, 4 * n) + (letter(opts) === 'N' ? 0 : ib);
  if (!/^[SDCZ]/.test(name)) return -1;
  if (ispec === 1) return /^[CZ]/.test(name) ? 16 : 32;
  if (ispec === 2) return 16;
  if (ispec === 4) return Math.max(1, workSize(name.slice(3, 6), name.slice(7, 12), n, kd));
  return ispec === 5 ? last : -1;
}

/** For a reduction that keeps a band on one side of the diagonal, or on two. */
export function workOfBothStages(sides: number, n: number, kd: number): number {
  return n * ((sides + 1) * kd + 1 + Math.max(kd + 1, PANEL)) + 2 * kd * kd;
}

function workSize(target: string, stage: string, n: number, kd: number): number {
  if (target !== 'TRD' && target !== 'BRD') return 1;
  const sides = target === 'BRD' ? 2 : 1;
  if (stage === '2STAG') return workOfBothStages(sides, n, kd);
  if (['SY2SB', 'HE2HB', 'GE2GB'].includes(stage)) return n * (kd + Math.max(kd, PANEL)) + 2 * kd * kd;
  return ['SB2ST', 'HB2ST', 'GB2BD'].includes(stage) ? n * ((sides + 1) * kd + 1) + kd : 1;
}

routine({ any: 'ilaenv2stage' }, 'Block sizes and array sizes for the two-stage reductions.')
  .integer(
    'ispec',
    'What to return: the width of the band (1), the block size of the second stage (2), the length of its array of reflectors (3), a sufficient lwork (4), or n4 (5).',
  )
  .with(advisedRoutine)
  .integer('n1', 'The order of the matrix.')
  .integer('n2', 'The width of the band, or -1.')
  .integer('n3', 'The block size of the second stage, or -1.')
  .integer('n4', 'Reserved.')
  .returns('integer', 'The value; -1 for an unknown ispec or precision.')
  .sample({ ispec: 4, name: 'DSYTRD_2STAGE' })
  .inPlace()
  .runs(({ ispec, name, opts, n1, n2, n3, n4 }) => advice(ispec, name.toUpperCase(), opts, n1, n2, n3, n4));
