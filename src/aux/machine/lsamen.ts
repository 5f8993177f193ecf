import { routine } from '../../core/routine';

function lsamen(n: number, a: string, b: string): boolean {
  return a.length >= n && b.length >= n && a.slice(0, n).toUpperCase() === b.slice(0, n).toUpperCase();
}

routine({ any: 'lsamen' }, 'Compares the first n letters of two strings, in either case.')
  .count('n', 'The number of letters.')
  .text('ca', 'One string.')
  .text('cb', 'The other.')
  .returns('boolean', 'Whether they are the same; false if a string is shorter than n.')
  .inPlace()
  .sample({ ca: 'DGEMM', cb: 'dgesv' })
  .runs(({ n, ca, cb }) => lsamen(n, ca, cb));
