import { routine } from '../../core/routine';
import { searchedMatrix } from './arguments';
import { occupiedColumns } from './ilalc';

routine({ s: 'ilaslr', d: 'iladlr', c: 'ilaclr', z: 'ilazlr' }, 'Finds the last row of a matrix that is not zero.')
  .with(searchedMatrix)
  .runs(({ a }) => occupiedColumns(a.transposed()));
