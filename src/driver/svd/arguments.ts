import { fragment } from '../../core/routine';

export const singularValues = fragment<{ m: number; n: number }>().realVector(
  's',
  'out',
  ({ m, n }) => Math.min(m, n),
  'The singular values, in decreasing order.',
  { whole: true },
);

/** No more than the reference asks for any job. */
export const svdWorkSize = fragment<{ m: number; n: number }>().workSize('lwork', 'work', ({ m, n }) =>
  Math.max(1, 3 * Math.min(m, n)),
);
