/** Writes the checks of a routine's scalar arguments. */
import type { Rule } from './chain';
import type { Argument, Check, DataArray, Routine } from './routine';
import { label, rejection } from './wrapper-names';

/** The integer arrays that a check reads. It must wait until they have been checked themselves. */
export function arraysReadBy(routine: Routine, check: Check): string[] {
  const rules = check.kind === 'require' ? [check.holds] : check.kind === 'extent' ? [check.array.extent] : [];
  return routine.arrays.map(({ argument }) => argument.id).filter((id) => rules.some(({ uses }) => uses.includes(id)));
}

export function writeCheck(routine: Routine, check: Check): string {
  switch (check.kind) {
    case 'flag':
      return flag(routine, check.argument, check.letters, check.otherwise);
    case 'text': {
      const { id } = check.argument;
      const reject = rejection(routine, check.argument, 'illegal', `${id}$`, "'a string'");
      return `const ${id} = ${id}$;\nif (typeof ${id} !== 'string') ${reject}`;
    }
    case 'size':
      return integer(routine, check.argument, '0');
    case 'integer':
      return integer(routine, check.argument);
    case 'count':
      return `${integer(routine, check.argument)}\nif (${check.argument.id} < 0) ${check.argument.id} = 0;`;
    case 'value':
      return value(routine, check.argument);
    case 'extent':
      return extent(routine, check.array, arraysReadBy(routine, check));
    case 'workSize': {
      const { argument, least } = check.size;
      const bound = `${argument.id}$least`;
      return `const ${bound} = ${least.code};\n${integer(routine, argument, bound, formula(least.code), '!$query && ')}`;
    }
    case 'require':
      return requirement(routine, check.argument, check.holds, check.expected, arraysReadBy(routine, check));
  }
}

function flag(routine: Routine, argument: Argument, letters: string, otherwise?: string): string {
  const { id } = argument;
  const isOther = [...letters].map((letter) => `${id} !== '${letter}'`).join(' && ');
  const reject = rejection(routine, argument, 'illegalLetter', `${id}$`, `'${otherwise ? '' : letters}'`);
  // A short call notices even the cost of `letter`, which a flag that is already one capital does not need.
  const read = routine.inPlace
    ? `let ${id} = ${id}$;\nif (${isOther}) ${id} = $check.letter(${id}$);`
    : `let ${id} = $check.letter(${id}$);`;
  if (!otherwise) return `${read}\nif (${isOther}) ${reject}`;
  return `${read}\nif (${id} === '') ${reject}\nif (${isOther}) ${id} = '${otherwise}';`;
}

function integer(routine: Routine, argument: Argument, least?: string, spelled = '', unless = ''): string {
  const { id } = argument;
  const reject = rejection(routine, argument, 'illegalInteger', `${id}$`, least ?? '0', JSON.stringify(spelled));
  // `| 0` tells the engine that the value is a small integer, and turns -0 into 0.
  return `if (!$check.isInteger(${id}$)${least ? ` || (${unless}${id}$ < ${least})` : ''}) ${reject}\nlet ${id} = ${id}$ | 0;`;
}

function value(routine: Routine, argument: Argument): string {
  const { id, type } = argument;
  const check = type === 'bool' ? 'boolean' : type === 'c128' ? 'complex' : type === 'c64' ? 'singleComplex' : 'number';
  const code = `$check.${check}(${id}$, ${label(routine, argument)})`;
  return `const ${id} = ${type === 'f32' ? `Math.fround(${code})` : code};`;
}

/** A bound as a message spells it out, unless it is a plain number or has cases. */
function formula(code: string): string {
  const text = code.replaceAll('Math.', '').replace(/^\((.*)\)$/s, '$1');
  return /[?\n]|^\d+$/.test(text) ? '' : text;
}

/** A rule's code, with the integer arrays that it reads bound to the caller's. */
function reading(arrays: string[], code: string): string {
  return arrays.length === 0 ? code : `((${arrays.join(', ')}) => ${code})(${arrays.map((id) => `${id}$`).join(', ')})`;
}

function extent(routine: Routine, array: DataArray, arrays: string[]): string {
  const { id } = array.argument;
  const job = array.job ? `const ${id}$job = ${array.job.code};\n` : '';
  const define = (side: string, code: string): string =>
    `const ${id}$${side} = Math.max(0, ${reading(arrays, code)});\n`;
  if (array.layout !== 'Matrix') return job + define('rows', array.extent.code);
  const [rows, cols] = array.extent.items!;
  const [least, spelled] = leastLd(array, rows);
  const bound = `const ${id}$least = ${least};\n`;
  return (
    job + define('rows', rows) + define('cols', cols) + bound + integer(routine, array.step!, `${id}$least`, spelled)
  );
}

function leastLd(
  { argument: { id }, leastLd, lenient, job }: DataArray,
  rows: string,
): [code: string, spelled: string] {
  if (leastLd) return [leastLd.code, formula(leastLd.code)];
  if (lenient) return [`${id}$cols > 1 ? ${id}$rows : 0`, ''];
  const spelled = formula(`max(1, ${rows})`);
  if (!job) return [`Math.max(1, ${id}$rows)`, spelled];
  return [`${id}$job ? Math.max(1, ${id}$rows) : 1`, ''];
}

function requirement(
  routine: Routine,
  argument: Argument,
  holds: Rule,
  expected: string | Rule,
  arrays: string[],
): string {
  const text = typeof expected === 'string' ? JSON.stringify(expected) : reading(arrays, expected.code);
  const reject = argument.array
    ? rejection(routine, argument, 'illegalContents', text)
    : rejection(routine, argument, 'illegal', `${argument.id}$`, text);
  return `if (!${reading(arrays, holds.code)}) ${reject}`;
}
