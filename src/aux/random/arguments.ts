import { fragment } from '../../core/routine';

export const seed = fragment()
  .integers(
    'iseed',
    'inout',
    () => 4,
    'The seed: four numbers from 0 to 4095, of which the last should be odd. Afterwards the seed that continues the stream.',
  )
  .require('iseed', ({ iseed }) => Math.min(iseed[0], iseed[1], iseed[2], iseed[3]) >= 0, 'free of negative numbers');

export const symmetricGeneration = fragment()
  .size('n', 'The order of A.')
  .size('k', 'The diagonals of A on each side of the main one.')
  .require('k', ({ n, k }) => k < Math.max(1, n), 'less than n')
  .realVector('d', 'in', ({ n }) => n, 'The diagonal of D.')
  .matrix('a', 'lda', 'out', ({ n }) => [n, n], 'A, with both triangles.', { whole: true })
  .with(seed)
  .workspace('work')
  .info()
  .sample({ k: 1 });
