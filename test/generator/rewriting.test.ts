/** Code means after the generator what it meant before. */
import { expect, test } from 'vitest';
import { bundleOf, libraryOf } from './build';

/** A function in d and z that runs `body`, which may use `top`. */
async function expectValues(top: string, body: string, expected: [number, number], others = {}) {
  const { df, zf } = await libraryOf({
    ...others,
    f: `${top}
      function f(): number { ${body} }
      routine({ d: 'df', z: 'zf' }, '').returns('double', '').inPlace().runs(() => f());`,
  });
  expect([df(), zf()]).toEqual(expected);
}

test('a local that is named like a scalar helper, a cast or a constant is left alone', () =>
  expectValues(
    'const TOP = 1;',
    `const sub = (x: number, y: number) => x * y, abs = () => 100, real = (x: number) => x + 1000;
     const inner = ({ re }: { re(x: number): number }, TOP: number, EPS = 7) => re(TOP) + { EPS }.EPS;
     return sub(2, 3) + abs() + real(TOP) + inner({ re: (x) => -x }, 5);`,
    [1109, 1109],
  ));

test('an operand that does something is evaluated once, also where its value is not needed', () =>
  expectValues(
    'let calls = 0; function next() { return scalar(++calls); }',
    'let i = 0; im(next()); scalar(1, re(next())); isZero(next()); scalar(0, i++); scalar(0, (i += 10)); return 100 * calls + i;',
    [311, 311],
  ));

test('operators keep the grouping of the calls that they replace', () =>
  expectValues(
    '',
    'return re(sub(scalar(1), sub(scalar(2 + 1), scalar(-4)))) * -re(div(scalar(8), add(scalar(1), scalar(1))));',
    [24, 24],
  ));

test('a helper can be passed as a value, or be given a spread', () =>
  expectValues('', 'return re([scalar(1), scalar(2)].reduce(add)) + re(scalar(...[10, 20]));', [13, 13]));

test('lists that are taken apart at once give all their values before any is assigned', () =>
  expectValues(
    '',
    `let [a, b] = [1, 2], i = 0;
     const list = [0, 0], [c = 5, [d], ...rest] = [undefined, [6], 7], [e] = [i++, i++];
     if (a < b) [a, b] = [b, a];
     else [a, b] = [0, 0];
     [i, list[i]] = [1, i + 1];
     return Number([a, b, c, d, rest[0], e, ...list].join(''));`,
    [21567003, 21567003],
  ));

test('the base of a class comes from its own build', () =>
  expectValues("import { Base } from './base'; class Derived extends Base {}", 'return new Derived().width;', [1, 2], {
    base: 'export class Base { width = COMPLEX ? 2 : 1; }',
  }));

test('casts reach the real, the complex and the single build', () =>
  expectValues(
    "import { code, CODE } from './code';",
    'return 1000 * real(code)() + 100 * complex(code)() + 10 * single(code)() + single(CODE);',
    [1322, 1344],
    { code: 'export const CODE = (COMPLEX ? 3 : 1) + (SINGLE ? 1 : 0); export function code() { return CODE; }' },
  ));

test('constants keep their sign and their bits', () =>
  expectValues(
    'const LEAST = -0, ROOT = Math.sqrt(EPS), LOW = -2;',
    'return Number(1 / LEAST < 0) + Number(ROOT === Math.sqrt(2 ** -53)) + LOW ** 2 - LOW;',
    [8, 8],
  ));

test('nothing that a routine does not use stays in its bundle', async () => {
  const text = await bundleOf(
    {
      f: `const ROOT = 2 ** EPS, table = new Map([[ROOT, Math.cos(ROOT)]]), late = table.size + 12345;
        routine({ d: 'heavy' }, '').returns('real', '').inPlace().runs(() => late);
        routine({ d: 'light' }, '').returns('real', '').inPlace().runs(() => 1);`,
    },
    '{ light }',
    'esm',
  );
  expect(text).toContain('function light');
  expect(text).not.toMatch(/12345|cos|Map|Float64Array/);
});

test('a fragment takes parameters, and its rules may call the helpers of its file', async () => {
  const { df } = await libraryOf({
    shared: `function isOdd(n: number) { return n % 2 === 1; }
      export const odd = (least: number, words = 'odd') =>
        fragment().size('n', '').require('n', ({ n }) => isOdd(n) && n >= least, \`\${words}, from \${least}\`);`,
    f: `import { odd } from './shared';
      function isOdd() { return true; }
      routine({ d: 'df' }, '').with(odd(3)).returns('integer', '').inPlace().runs(({ n }) => (isOdd() ? n : 0));`,
  });
  expect(df(5)).toBe(5);
  for (const n of [1, 4]) expect(() => df(n)).toThrow(`df: argument 1 (n) is ${n}, must be odd, from 3`);
});
