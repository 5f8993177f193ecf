/** One template's entry. What its routines share is said once, and the rest is labelled. */
import { basename } from 'node:path';
import { parameterType, typedParameters, valueType } from '../package/published-types';
import { type Parameter, type Signature, isComplexType, isSingleType } from '../../src/core/declaration/signature';

const WIDTH = 120;

export function titleOf([{ template }]: Signature[]): string {
  return basename(template);
}

export function namesOf(routines: Signature[]): string {
  return routines.map(({ name }) => `\`${name}\``).join(' ');
}

export function groupBy<T, Key>(items: T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}

/** The first sentence, of the first routine: the entry has the variants. */
export function summaryOf([{ doc }]: Signature[]): string {
  return escape(sentences(doc)[0]);
}

export function writeEntry(routines: Signature[]): string {
  const ids = [...new Set(routines.flatMap(({ params }) => params.map(({ id }) => id)))];
  const lastPosition = (id: string): number => Math.max(...routines.map((routine) => positionOf(routine, id)));
  const rows = ids.sort((x, y) => lastPosition(x) - lastPosition(y)).map((id) => writeRow(routines, id));
  const result = routines[0].result && `Returns: ${merge(routines, routines, ({ result }) => result!.doc)}`;
  return [
    `## ${titleOf(routines)}`,
    namesOf(routines),
    merge(routines, routines, ({ doc }) => doc),
    ...new Set(routines.flatMap(({ remarks }) => remarks.map(escape))),
    ['```ts', ...declarations(routines), '```'].join('\n'),
    ['| # | argument | direction | type | meaning |', '| - | - | - | - | - |', ...rows].join('\n'),
    ...(result ? [result.replace('Returns: INFO', 'Returns INFO')] : []),
  ].join('\n\n');
}

function escape(text: string): string {
  return text.replace(/[|*_[\]]|<(?=\w)/g, '\\$&');
}

function sentences(text: string): string[] {
  return text.split(/(?<=[^.]\.) /);
}

function isComplex({ params }: Signature): boolean {
  return params.some(({ type }) => isComplexType(type));
}

function positionOf({ params }: Signature, id: string): number {
  return params.findIndex((parameter) => parameter.id === id) + 1;
}

function labelOf(some: Signature[], all: Signature[]): string {
  const kind = all.filter((routine) => isComplex(routine) === isComplex(some[0]));
  if (kind.length !== some.length || some.some((routine) => !kind.includes(routine))) return namesOf(some);
  return isComplex(some[0]) ? 'complex' : 'real';
}

/** The sentences that all of `some` have, in place, and each variant of the others behind its label. */
function merge(some: Signature[], all: Signature[], textOf: (routine: Signature) => string): string {
  const texts = some.map((routine) => sentences(textOf(routine)));
  const isShared = (sentence: string): boolean => texts.every((text) => text.includes(sentence));
  const variants = groupBy(some, (routine) =>
    sentences(textOf(routine))
      .filter((sentence) => !isShared(sentence))
      .join(' '),
  );
  variants.delete('');
  const labelled = [...variants].map(([text, group]) => `**${labelOf(group, all)}:** ${escape(text)}`);
  const shared = texts[0].filter(isShared).map(escape);
  const place = texts[0].findIndex((sentence) => !isShared(sentence));
  shared.splice(place < 0 ? shared.length : place, 0, ...labelled);
  return shared.join(' ');
}

/** One for each list of arguments, in double precision where there is a choice. */
function declarations(routines: Signature[]): string[] {
  const lists = groupBy(routines, ({ params }) => params.map(({ id }) => id).join());
  return [...lists.values()].map((group) => {
    const routine = group.find(({ params }) => !params.some(({ type }) => isSingleType(type))) ?? group[0];
    const words = typedParameters(routine).map((text, i, { length }) => (i < length - 1 ? `${text},` : text));
    words[0] = `function ${routine.name}(${words[0]}`;
    words[words.length - 1] += `): ${routine.result ? valueType(routine.result.type) : 'void'};`;
    const lines = [words.shift()!];
    for (const word of words) {
      if (lines.at(-1)!.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
      else lines.push(`  ${word}`);
    }
    return lines.join('\n');
  });
}

function writeRow(all: Signature[], id: string): string {
  const some = all.filter((routine) => positionOf(routine, id) > 0);
  const of = (routine: Signature): Parameter => routine.params[positionOf(routine, id) - 1];
  const cell = (textOf: (routine: Signature) => string): string => {
    const variants = [...groupBy(some, textOf)];
    if (variants.length === 1) return variants[0][0];
    return variants.map(([text, group]) => `${text} (${labelOf(group, all)})`).join(', ');
  };
  const names = [...new Set(some.map((routine) => `\`${of(routine).name}\``))].join(' ');
  const followsRoutine = some.every((routine) => isComplexType(of(routine).type) === isComplex(routine));
  const isScalar = followsRoutine && some.some(isComplex);
  const cells = [
    cell((routine) => String(positionOf(routine, id))),
    some.length < all.length ? `${names} (${labelOf(some, all)} only)` : names,
    cell((routine) => of(routine).intent),
    cell((routine) => typeOf(of(routine), isScalar)),
    merge(some, all, (routine) => of(routine).doc),
  ];
  return `| ${cells.join(' | ')} |`;
}

/** In the words of the index's table of types. */
function typeOf(parameter: Parameter, isScalar: boolean): string {
  const { type, intent, array } = parameter;
  const isFloat = isComplexType(type) || type === 'f32' || type === 'f64';
  if (type === 'fn') return 'function';
  if (!isFloat && type !== 'int' && (type !== 'bool' || (intent === 'in' && !array)))
    return escape(parameterType(parameter));
  const element =
    type === 'bool' ? 'logical' : type === 'int' ? 'integer' : isScalar || isComplexType(type) ? 'scalar' : 'real';
  return array ? `${element}\\[]` : intent === 'in' ? element : `${element}\\[1]`;
}
