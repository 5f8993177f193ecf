/** The testers' input: Debian's files, as they are or changed on the way. A `?` in a name is the precision's letter. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed } from './debian';

/** Undefined in a precision that has no such test. */
export type Input = (precision: string) => string | undefined;

export function stock(file: string): (precision: string) => string {
  return (precision) => readFileSync(installed(file.replace('?', precision)), 'latin1');
}

export function realOnly(input: Input): Input {
  return (precision) => ('sd'.includes(precision) ? input(precision) : undefined);
}

export const mixed: Input = (precision) =>
  'dz'.includes(precision) ? stock(precision === 'd' ? 'dstest.in' : 'zctest.in')(precision) : undefined;

/** The linear-equation tester's input with only the given paths, such as 'QR LQ', and `size` for its largest, 50. */
export function linearPaths(paths: string, size = 50): Input {
  return (precision) => {
    const lines = stock('?test.in')(precision).split('\n');
    const end = indexOfLine(lines, /test the error exits/) + 1;
    const header = lines.slice(0, end).map((line) => line.replace(' 10 50 ', ` 10 ${size} `));
    return [...header, ...lines.slice(end).filter((line) => paths.split(' ').includes(line.slice(1, 3))), ''].join(
      '\n',
    );
  };
}

/**
 * A group's inputs at orders 70 to 132, the most that the testers take. They are parted by `---`, and a `?` that starts a
 * line is the precision's letter. Ratios grow with the order, so the thresholds are 100, and 250 for the symmetric
 * eigensolvers, where the reference reaches 119.
 */
export function large(group: string): Input[] {
  const texts = readFileSync(join(__dirname, 'large', `${group}.in`), 'latin1').split(/^---\n/m);
  return texts.map((text) => (precision) => {
    const own = 'sd'.includes(precision) ? text.replace(/^\?H[EPRKA2]\b.*\n([ \d]+\n)?/gm, '') : text;
    return own.replace(/^\?/gm, precision.toUpperCase());
  });
}

/** A stock file with other values on some lines, each named by the words that follow its values. */
export function withValues(file: string, values: Record<string, string>): Input {
  return (precision) => {
    const lines = stock(file)(precision).split('\n');
    for (const [label, value] of Object.entries(values)) {
      lines[indexOfLine(lines, new RegExp(`${label}\\b`))] = `${value}  ${label}`;
    }
    return lines.join('\n');
  };
}

/**
 * The SVD drivers at sizes above 64, where ?gejsv reaches ?gsvj0 and ?gsvj1; the stock sizes end at 40. There are two
 * sizes because the tester generates no matrix when given only one.
 */
export const largeSvd = withValues('svd.in', {
  'Number of values of M': '2',
  'Values of M': '80 70',
  'Values of N': '70 70',
  'Number of parameter values': '1',
  'Values of NB': '3',
  'Put T to test the LAPACK routines': 'F',
  'Put T to test the error exits': 'F',
});

function indexOfLine(lines: string[], pattern: RegExp): number {
  const index = lines.findIndex((line) => pattern.test(line));
  if (index < 0) throw new Error(`no line of the tester's input matches ${pattern}`);
  return index;
}
