/** Writes the public function of a routine: checks, then views, the algorithm, and the stores. */
import { isComplex, isSingle } from './precision';
import type { Argument, Routine, WorkSize } from './routine';
import { type ValueType, isComplexType, isSingleType } from './signature';
import { bytesOf, checkArray, checkFinalExtent, isFinite, openArray, storeArray } from './wrapper-arrays';
import { arraysReadBy, writeCheck } from './wrapper-checks';
import { arrayCheck, label, widthOf } from './wrapper-names';

export function writeWrapper(routine: Routine): string {
  const { name, params, checks, workSizes, info, skips } = routine;
  const early = checks.filter((check) => arraysReadBy(routine, check).length === 0);
  const late = checks.filter((check) => !early.includes(check));
  const lateArrays = late.flatMap((check) => (check.kind === 'extent' ? [check.array] : []));
  const reported = workSizes.filter(({ array }) => !routine.arrays.some(({ argument }) => argument === array));
  return lines(
    `export function ${name}(${params.map(({ id }) => `${id}$`).join(', ')}) {`,
    info && `if (info$ !== undefined && info$ !== null) {\n${arrayCheck(routine, info.argument, '1')}\n}`,
    workSizes.length > 0 && `const $query = ${workSizes.map(({ argument }) => `${argument.id}$ === -1`).join(' || ')};`,
    ...early.map((check) => writeCheck(routine, check)),
    ...routine.answered.map(
      ({ array, length }) =>
        `if ($query && ${array.id}$) {\n${arrayCheck(routine, array, '1')}\n${array.id}$[0] = ${length.code};\n}`,
    ),
    workSizes.length > 0 && answerAndReturn(routine, '$query', workSizes),
    skips && answerAndReturn(routine, skips.code, reported),
    ...params.map((argument) => {
      const array = routine.arrays.find((candidate) => candidate.argument === argument);
      if (array) return !lateArrays.includes(array) && checkArray(routine, array);
      const size = reported.find((candidate) => candidate.array === argument);
      if (size) return checkWork(routine, size);
      return routine.outputs.includes(argument) && checkOutput(routine, argument);
    }),
    ...late.map((check) =>
      lines(writeCheck(routine, check), check.kind === 'extent' && checkArray(routine, check.array)),
    ),
    routine.inPlace ? run(routine, reported) : onHeap(routine, run(routine, reported)),
    '}',
  );
}

function lines(...statements: (string | false | undefined)[]): string {
  return statements.filter(Boolean).join('\n');
}

function checkWork(routine: Routine, { array, answers }: WorkSize): string {
  return arrayCheck(routine, array, String(answers?.items?.length ?? 1));
}

function storeAnswers({ argument, array, answers }: WorkSize): string {
  const sizes = answers?.items ?? [`Math.max(1, ${argument.id}$least)`];
  const width = widthOf(array.type);
  return lines(
    ...sizes.flatMap((size, i) => [
      `${array.id}$[${i * width}] = ${isSingleType(array.type) ? `$check.singleCeiling(${size})` : size};`,
      width === 2 && `${array.id}$[${2 * i + 1}] = 0;`,
    ]),
  );
}

function answerAndReturn(routine: Routine, condition: string, sizes: WorkSize[]): string {
  return lines(
    `if (${condition}) {`,
    ...sizes.map((size) => checkWork(routine, size)),
    ...sizes.map(storeAnswers),
    routine.info ? 'return $check.finish(0, info$);' : 'return;',
    '}',
  );
}

function checkOutput(routine: Routine, argument: Argument): string {
  const { id, type, intent } = argument;
  const part = (i: number): string => stored(type, `$check.element(${id}$, ${i}, ${label(routine, argument)})`);
  const value = isComplexType(type) ? `{ re: ${part(0)}, im: ${part(1)} }` : part(0);
  return lines(arrayCheck(routine, argument, '1'), intent === 'inout' && `const ${id} = ${value};`);
}

/** A real, or a part of a complex number, as its type holds it. */
function stored(type: ValueType, code: string): string {
  return isSingleType(type) ? `Math.fround(${code})` : code;
}

function storeOutput({ id, type }: Argument): string {
  const parts = isComplexType(type) ? [`$result.${id}.re`, `$result.${id}.im`] : [`$result.${id}`];
  return lines(...parts.map((part, i) => `${id}$[${i}] = ${stored(type, part)};`));
}

function returnValue({ info, result }: Routine): string {
  if (info) return `$check.finish(${info.canFail ? '$result.info' : '0'}, info$)`;
  if (!result) return '';
  const { type } = result;
  return isComplexType(type)
    ? `{ re: ${stored(type, '$result.re')}, im: ${stored(type, '$result.im')} }`
    : stored(type, '$result');
}

function run(routine: Routine, reported: WorkSize[]): string {
  const { arrays } = routine;
  return lines(
    ...arrays.map((array) => openArray(routine, array)),
    ...routine.finite.map(({ argument, holds }) => {
      const test =
        holds?.code ??
        isFinite(
          routine,
          arrays.find((array) => array.argument === argument)!,
        );
      return `if (!${test}) return $check.finish(-${argument.position}, info$);`;
    }),
    `const $result = ${routine.algorithm.code};`,
    ...arrays.map((array) => array.finally && checkFinalExtent(routine, array)),
    ...arrays.map((array) => array.argument.intent !== 'in' && storeArray(routine, array)),
    ...routine.outputs.map(storeOutput),
    ...reported.map(storeAnswers),
    `return ${returnValue(routine)};`,
  );
}

function onHeap({ name, target, arrays, scratch }: Routine, body: string): string {
  const elementBytes = (isSingle(target) ? 4 : 8) * (isComplex(target) ? 2 : 1);
  const bytes = [...arrays.map(bytesOf), scratch ? `${elementBytes} * ${scratch.code}` : '0'].join(' + ');
  return lines(
    `$heap.open('${name}', ${bytes});`,
    'try { for (;;) try {',
    body,
    '} catch ($error) { $heap.recover($error); } } finally { $heap.close(); }',
  );
}
