/** Writes the code that checks a routine's arrays, opens them as views and stores them back. */
import { isComplex } from './precision';
import type { DataArray, Routine } from './routine';
import { isComplexType, isSingleType } from './signature';
import { arrayCheck, label, rejection, widthOf } from './wrapper-names';

/** The build of a runtime module that fits an array's elements. */
function moduleFor(routine: Routine, { argument: { type } }: DataArray, name: 'Operands' | 'Norms'): string {
  if (type === 'int') return '$integers';
  return isComplex(routine.target) && !isComplexType(type) ? `$real${name}` : `$${name.toLowerCase()}`;
}

function dimensions({ argument: { id }, layout }: DataArray): string[] {
  return layout === 'Matrix' ? [`${id}$rows`, `${id}$cols`] : [`${id}$rows`];
}

/** The leading dimension or increment, as a list of none or one. */
function stepOf({ layout, step }: DataArray): string[] {
  return layout === 'Integers' ? [] : [step?.id ?? '1'];
}

function triangleOf({ triangle }: DataArray): string[] {
  return triangle ? [triangle.code] : [];
}

/** The elements from the first to the last. */
function span({ layout, step }: DataArray, [rows, cols]: string[]): string {
  if (layout === 'Matrix') return `${step!.id} * (${cols} - 1) + ${rows}`;
  return step ? `Math.abs(${step.id}) * (${rows} - 1) + 1` : rows;
}

export function checkArray(routine: Routine, array: DataArray): string {
  const { argument, job, used } = array;
  const conditions = [...dimensions(array).map((size) => `${size} > 0`), job && `${argument.id}$job`, used?.code];
  const definition = `const ${argument.id}$used = ${conditions.filter(Boolean).join(' && ')};`;
  if (array.finally) return definition;
  return `${definition}\nif (${argument.id}$used) {\n${arrayCheck(routine, argument, span(array, dimensions(array)))}\n}`;
}

export function bytesOf(array: DataArray): string {
  if (array.returned) return '0';
  const { id, type } = array.argument;
  const size = (type === 'int' || isSingleType(type) ? 4 : 8) * widthOf(type);
  return `(${id}$used ? ${[size, ...dimensions(array)].join(' * ')} : 0)`;
}

export function openArray(routine: Routine, array: DataArray): string {
  if (array.returned) return '';
  const { argument, layout, job, reads } = array;
  const { id, intent } = argument;
  const from = moduleFor(routine, array, 'Operands');
  const contents =
    intent === 'out'
      ? `$selection.${array.whole ? 'ARBITRARY' : 'MARKED'}`
      : reads
        ? `${reads.code} ? $selection.LOADED : $selection.ARBITRARY`
        : '$selection.LOADED';
  const operands = [
    `${id}$`,
    ...dimensions(array),
    ...stepOf(array),
    contents,
    label(routine, argument),
    ...triangleOf(array),
  ];
  const opened = routine.inPlace
    ? openInPlace(array, from, operands)
    : `${from}.staged${array.triangle ? 'Triangle' : layout}(${operands.join(', ')})`;
  const unused = `${from}.unused${layout}(${layout === 'Integers' ? '' : dimensions(array).join(', ')})`;
  return `const ${id} = ${id}$used ? ${opened} : ${job ? `${id}$job ? ${unused} : null` : unused};`;
}

/** Each routine makes this choice itself, so that plain arrays in one do not slow the short calls of the others. */
function openInPlace(array: DataArray, from: string, operands: string[]): string {
  const { argument, layout } = array;
  if (layout === 'Integers') return `${from}.borrowedIntegers(${operands.join(', ')})`;
  const borrowed = `${from}.borrowed${layout}(${[`${argument.id}$`, ...dimensions(array), ...stepOf(array)].join(', ')})`;
  return `(Array.isArray(${argument.id}$) ? ${from}.copied${layout}(${operands.join(', ')}) : ${borrowed})`;
}

export function isFinite(routine: Routine, array: DataArray): string {
  const { id } = array.argument;
  const matrix = array.layout === 'Matrix' ? id : `${id}.asColumn()`;
  return `(!${id}$used || ${moduleFor(routine, array, 'Norms')}.allFinite(${matrix}))`;
}

/** For an array whose extent depends on a result: checks it, now that the results are known. */
export function checkFinalExtent(routine: Routine, array: DataArray): string {
  const { id } = array.argument;
  const rule = array.finally!;
  const results = rule.uses.filter((name) => name === 'info' || routine.outputs.some((output) => output.id === name));
  const sizes = dimensions(array).map((name) => `${name}$final`);
  const definitions = (rule.items ?? [rule.code]).map(
    (code, i) => `const ${sizes[i]} = (({ ${results.join(', ')} }) => ${code})($result);`,
  );
  const isWritten = [`${id}$used`, ...sizes.map((size) => `${size} > 0`)].join(' && ');
  const { step } = array;
  const checkLd =
    step && `if (${step.id} < ${sizes[0]}) ${rejection(routine, step, 'illegalInteger', step.id, sizes[0], "''")}\n`;
  const check = (checkLd ?? '') + arrayCheck(routine, array.argument, span(array, sizes));
  return `${definitions.join('\n')}\nconst ${id}$written = ${isWritten};\nif (${id}$written) {\n${check}\n}`;
}

export function storeArray(routine: Routine, array: DataArray): string {
  const { argument, layout, whole, partial } = array;
  const { id, intent } = argument;
  const selection = `$selection.${intent === 'out' && !whole ? 'WRITTEN' : partial ? 'CHANGED' : 'EVERYTHING'}`;
  const cut = { Matrix: 'block(0, 0', Vector: 'slice(0', Integers: 'subarray(0' }[layout];
  const view = array.finally
    ? `${id}.${cut}, ${dimensions(array)
        .map((name) => `${name}$final`)
        .join(', ')})`
    : id;
  const operands = [
    array.returned ? `$result.${id}` : view,
    `${id}$`,
    ...stepOf(array),
    ...(layout === 'Integers' ? [] : [selection]),
    ...triangleOf(array),
  ];
  const isCopy = `${id}$${array.finally ? 'written' : 'used'}${routine.inPlace ? ` && Array.isArray(${id}$)` : ''}`;
  const condition = array.stores ? `${isCopy} && ${array.stores.code}` : isCopy;
  return `if (${condition}) ${moduleFor(routine, array, 'Operands')}.store${array.triangle ? 'Triangle' : layout}(${operands.join(', ')});`;
}
