/** The testers' input: Debian's files, as they are or changed on the way. A `?` in a name is the precision's letter. */
import { readFileSync } from 'node:fs';
import { installed } from './debian';

export type Input = (precision: string) => string;

export function stock(file: string): Input {
  return (precision) => readFileSync(installed(file.replace('?', precision)), 'latin1');
}

/** The linear-equation tester's input with only the given paths, such as 'QR LQ'. */
export function linearPaths(paths: string): Input {
  return (precision) => {
    const lines = stock('?test.in')(precision).split('\n');
    const header = lines.slice(0, indexOfLine(lines, /test the error exits/) + 1);
    const chosen = paths
      .split(' ')
      .map((path) => lines[indexOfLine(lines, new RegExp(`^${precision}${path}\\b`, 'i'))]);
    return [...header, ...chosen, ''].join('\n');
  };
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
