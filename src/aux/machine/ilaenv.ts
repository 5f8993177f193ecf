import { BLOCKS } from '../../core/advice';
import { DIVIDE_LEAF } from '../../core/blocking';
import { routine } from '../../core/routine';
import { advisedRoutine } from './arguments';
import { iparmq } from './iparmq';

function advice(ispec: number, name: string, n1: number, n2: number, n3: number): number {
  const base = /^[sdcz](\w*)/.exec(name.toLowerCase())?.[1] ?? '';
  const [block, crossover] = Object.hasOwn(BLOCKS, base) ? BLOCKS[base]! : [1, 0];
  switch (ispec) {
    case 1:
      return block;
    case 2:
    case 5:
      return 2;
    case 3:
      return crossover;
    case 4:
      return 6;
    case 6:
      return Math.trunc(1.6 * Math.min(n1, n2));
    case 7:
    case 10:
    case 11:
      return 1;
    case 8:
      return 50;
    case 9:
      return DIVIDE_LEAF;
    default:
      return iparmq(ispec, n3 - n2 + 1);
  }
}

routine({ any: 'ilaenv' }, "Block sizes and other tuning values. They are this library's advice, and may change.")
  .integer(
    'ispec',
    'What to return: the block size (1), the least block size (2), the crossover to unblocked code (3), the rows from which an SVD starts with QR (6), the leaf size of divide and conquer (9), 1 for IEEE NaN (10) and Inf (11), or a value for eigenvalue codes (4, 5, 7, 8, 12 to 17).',
  )
  .with(advisedRoutine)
  .integer('n1', 'Its first dimension.')
  .integer('n2', 'Its second dimension, or -1.')
  .integer('n3', 'Its third dimension, or -1.')
  .integer('n4', 'Its fourth dimension, or -1.')
  .returns('integer', 'The value; -1 for an unknown ispec.')
  .sample({ ispec: 1, name: 'DGEQRF' })
  .inPlace()
  .runs(({ ispec, name, n1, n2, n3 }) => advice(ispec, name, n1, n2, n3));
