/** Writes the code of workspace sizes and queries. */
import type { Argument, Description, WorkSize } from '../../../src/core/declaration/description';
import { isSingleType, widthOf } from '../../../src/core/declaration/signature';
import { spellBound } from '../formula';
import { ruleCode, usesOf } from '../rule';
import { fail } from '../template';
import { checkArray } from './arrays';
import { atLeast, checked } from './scalars';
import { type Code, type Scope, lines } from './scope';

/** It is known before any argument is checked, so it reads its integers itself. */
export function defineQuery(scope: Scope): Code {
  const { workSizes, queries, params } = scope.routine;
  if (workSizes.length + queries.length === 0) return undefined;
  const read = (id: string): string => scope.call('checks', 'unboxed', `${id}$`);
  const further = queries.map((rule) => {
    const { node, uses, code } = ruleCode(scope.module, rule);
    const isInteger = (id: string): boolean =>
      params.some((p) => p.id === id && p.type === 'int' && p.intent === 'in' && !p.array);
    if (!uses.every(isInteger)) fail(node, 'this rule may read integer arguments only');
    return `((${uses.join(', ')}) => ${code})(${uses.map(read).join(', ')})`;
  });
  const conditions = [...workSizes.map(({ argument }) => `${read(argument.id)} === -1`), ...further];
  return `const ${scope.define('query')} = ${conditions.join(' || ')};`;
}

export function readWorkSize(scope: Scope, { argument, array, least, asks }: WorkSize): string {
  const { id } = argument;
  const bound = scope.code(least);
  return lines(
    `const ${id}$least = ${bound};`,
    `const ${scope.define(id)} = query ? ${checked(scope, argument, 'integer')} : ${atLeast(scope, argument, `${id}$least`, spellBound(bound))};`,
    `const ${id}$answer = ${answer(scope, array, `${id}$least`, asks && scope.code(asks))};`,
  );
}

function answer(scope: Scope, { type }: Argument, least: string, asked = '0'): string {
  return scope.call('checks', 'workAnswer', least, asked, String(isSingleType(type)));
}

/** The sizes whose array has no other output, and so gets its answer after every call. */
export function reportedSizes({ workSizes }: Description): WorkSize[] {
  return workSizes.filter(({ array }) => !array.layout);
}

export function checkWork(scope: Scope, { array, alsoLeast }: WorkSize): string {
  return scope.checkLength(array, alsoLeast ? '2' : '1');
}

export function storeAnswer(scope: Scope, { argument: { id }, array, alsoLeast }: WorkSize): string {
  return storeSizes(array, [`${id}$answer`, ...(alsoLeast ? [answer(scope, array, `${id}$least`)] : [])]);
}

function storeSizes({ id, type }: Argument, sizes: string[]): string {
  const width = widthOf(type);
  return lines(
    ...sizes.map((size, i) => `${id}$[${i * width}] = ${size};${width === 2 ? ` ${id}$[${2 * i + 1}] = 0;` : ''}`),
  );
}

function furtherAnswer(
  scope: Scope,
  { array, values, when }: Description['answers'][number],
): Record<'check' | 'store', string> {
  const read = usesOf(values).flatMap((id) => (when && !scope.checked.has(id) && scope.routine.arrayOf(id)) || []);
  const dataChecks = read.map((data) => checkArray(scope, data));
  const { node, items } = scope.rule(values);
  // The real call checks them for itself.
  for (const { argument } of read) scope.checked.delete(argument.id);
  const sizes = (items ?? fail(node, 'list the answers')).map((size) => answer(scope, array, size));
  const guarded = (...code: Code[]): string =>
    lines(`if (${array.id}$${when ? ` && ${scope.code(when)}` : ''}) {`, ...code, '}');
  return {
    check: guarded(...dataChecks, scope.checkLength(array, String(sizes.length))),
    store: guarded(storeSizes(array, sizes)),
  };
}

export function answerQuery(scope: Scope): Code {
  if (!scope.has('query')) return undefined;
  const further = scope.routine.answers.map((entry) => furtherAnswer(scope, entry));
  const { workSizes, params } = scope.routine;
  for (const param of params)
    if (scope.checked.has(param.id) || (param.intent === 'inout' && scope.has(param.id))) param.readByQuery = true;
  return lines(
    'if (query) {',
    ...workSizes.map((size) => checkWork(scope, size)),
    ...further.map(({ check }) => check),
    ...workSizes.map((size) => storeAnswer(scope, size)),
    ...further.map(({ store }) => store),
    scope.finish('0'),
    '}',
  );
}
