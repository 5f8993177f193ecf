import { fragment } from '../../core/routine';

export const advisedRoutine = fragment()
  .text('name', 'The whole name of the routine, in either case.')
  .text('opts', 'Its option letters, joined.');
