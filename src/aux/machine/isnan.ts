import { routine } from '../../core/routine';

routine({ s: 'sisnan', d: 'disnan' }, 'Tests a number for NaN.')
  .real('x', 'The number.')
  .spells({ x: ['sin', 'din'] })
  .returns('boolean', 'Whether it is NaN.')
  .inPlace()
  .runs(({ x }) => Number.isNaN(x));
