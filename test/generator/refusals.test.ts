/** What cannot become a sound routine stops the build, with the file and the line. */
import { expect, test } from 'vitest';
import { bundleOf, generateWith } from './build';

const declared = (steps: string) => `routine({ d: 'df' }, '').size('n', '')${steps}.runs(() => {});`;
const X = ".vector('x', 'in', ({ n }) => n, '')";

test.each([
  [declared(`${X}.finite('x')`), '`finite` needs `info`'],
  [declared(".vector('x', 'out', () => 1, '').finite('x').info()"), '`finite` needs an array that is read'],
  [declared(".integers('x', 'in', () => 1, '').finite('x').info()"), 'x: it holds no floats'],
  [declared(".vector('x', 'in', ({ m }) => m, '').size('m', '')"), 'df has no m where this rule runs'],
  [declared(".vector('x', 'in', (values) => values.n, '')"), 'a rule must destructure its arguments'],
  [declared(".vector('x', 'in', ({ n: m }) => m, '')"), 'a rule takes plain names'],
  [declared(".vector('x', 'in', 'later', '')"), "x: its extent is 'later', and never given"],
  [declared(".vector('x', 'in', () => 1, '', { step: 'inc' })"), 'x: its step is no integer'],
  [declared(".vector('x', 'in', () => 1, '', { stores: () => true })"), 'x: it is never stored'],
  [
    declared(".matrix('a', 'lda', 'in', ({ n }) => (n ? [n, n] : [1, 1]), '')"),
    'write this extent as the literal [rows, cols]',
  ],
  [declared(".packed('a', 'in', ({ n }) => [n, 'U'], '').inPlace()"), 'a: it can only be staged'],
  [declared(`${X}.inArena('y')`), '`inArena` names y, which is no array'],
  [declared(`${X}.matrix('a', 'lda', 'in', ({ n }) => [n, n], '').inArena('x')`), 'a matrix comes first in `inArena`'],
  [declared(`${X}.inArena('x').info()`), '`inArena` is for routines without INFO'],
  [declared(`${X}.integers('k', 'in', () => 1, '').shortcut(() => true, () => {})`), 'whose only arrays are vectors'],
  [declared(".size('n', '')"), 'n is declared twice'],
  [declared(".size('in', '')"), 'in cannot name a variable'],
  [declared(".info().size('m', '')"), 'm comes after INFO'],
  [declared(".output('y', 'real', '').skips(({ n }) => n === 0)"), '`skips` would leave an output unset'],
  [declared(".returns('real', '').skips(({ n }) => n === 0)"), '`skips` would return no value'],
  [declared(".require('m', () => true, '')"), 'm has not been declared'],
  [declared('.sample({ m: 1 })'), "the sample's m is no argument"],
  [declared(".size('m', String(Math.random()))"), 'a declaration takes only constants'],
  [declared(".sizes('m', '')"), 'a declaration takes only constants'],
  [declared('') + declared(''), 'has it too'],
  ["routine({ d: 'df' }, '');", 'a declaration ends with `runs`'],
  ["routine({ any: 'f' }, '').returns('real', '').runs(() => EPS);", 'EPS depends on the precision'],
  ["routine({ d: 'df' }, '').runs(() => real(Math.abs)(1));", 'real takes the name of a top-level function'],
  ["routine({ d: 'df' }, '').runs(() => [real]);", 'real has no value at run time'],
  ["let count = 0; routine({ d: 'df' }, '').runs(() => count);", 'only its own file may use the variable count'],
  ["function f(x$1: number) { return x$1; } routine({ d: 'df' }, '').runs(() => f(1));", 'names with a dollar sign'],
  ["import { absent } from '../../core/floats'; routine({ d: 'df' }, '').runs(() => absent());", 'has no value absent'],
  ["import * as floats from '../../core/floats';", 'list the names'],
  ['const table = [0]; table[0] = 1;', 'a declaration takes only constants'],
  ['if (COMPLEX) console.log();', 'may stand at the top'],
  ['const x = ;', 'Expression expected'],
])('%s: %s', async (template, problem) => {
  const error = await generateWith({ f: `\n${template}` }).catch((error) => error);
  expect(error.message).toMatch(/^src\/aux\/trial\/f\.ts:5: /);
  expect(error.message).toContain(problem);
});

test('a warning of the bundler stops the build too', async () => {
  const f = "routine({ d: 'df' }, '').real('x', '').returns('boolean', '').runs(({ x }) => x === NaN);";
  await expect(bundleOf({ f })).rejects.toThrow('Comparison with NaN');
});
