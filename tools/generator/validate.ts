/** Refuses the declarations that the types allow, but from which no sound routine can be written. */
import ts from 'typescript';
import type { DataArray, Description } from '../../src/core/declaration/description';
import { LAYOUTS, hasLeadingDimension } from './layouts';

type Objection = string | false | undefined;

export function validate(routine: Description): void {
  const { params, info, result, skips, outputs, finite, inPlace, workSizes } = routine;
  const objections: Objection[] = [
    !routine.algorithm && 'a declaration ends with `runs`',
    ...params.map(({ id }) => !isPlainName(id) && `${id} cannot name a variable; \`spells\` can give that name`),
    finite.length > 0 && !info && '`finite` needs `info`',
    finite.some(({ argument, holds }) => !holds && argument.intent === 'out') && '`finite` needs an array that is read',
    info && result?.type !== 'int' && 'a function has no INFO',
    skips && result && !info && '`skips` would return no value',
    skips && outputs.some(({ argument }) => argument.intent === 'out') && '`skips` would leave an output unset',
    inPlace && routine.predicates.length > 0 && 'a predicate cannot be asked in place',
    inPlace &&
      finite.some(({ argument, holds }) => !holds && argument.layout === 'Band') &&
      'the corners would be read',
    (routine.inArena || routine.shortcut) &&
      (workSizes.length + routine.predicates.length + routine.splits.length > 0 ||
        !routine.arrays.every(isPlainView)) &&
      '`inArena` and `shortcut` are for routines whose only arrays are vectors and matrices',
    routine.inArena && (info || outputs.length > 0) && '`inArena` is for routines without INFO and scalar outputs',
    routine.shortcut &&
      finite.some(({ argument }) => routine.findArray(argument.id).layout === 'Trapezoid') &&
      'a shortcut would read the other triangle',
    ...(routine.inArena ?? []).map((id) => !routine.arrayOf(id) && `\`inArena\` names ${id}, which is no array`),
    routine.inArena &&
      routine.arrays.some(({ argument, layout }) => layout !== 'Vector' && argument.id !== routine.inArena![0]) &&
      'a matrix comes first in `inArena`',
    routine.answers.length > 0 && workSizes.length + routine.queries.length === 0 && '`answers` needs a query',
    ...Object.keys(routine.sample).map((id) => !isKnown(routine, id) && `the sample's ${id} is no argument`),
    ...routine.arrays.flatMap((array) =>
      objectionsTo(routine, array).map((text) => text && `${array.argument.id}: ${text}`),
    ),
  ];
  const objection = objections.find(Boolean);
  if (objection) throw new Error(objection);
}

function isKnown({ params, absent }: Description, id: string): boolean {
  return absent.includes(id) || params.some((argument) => argument.id === id);
}

export function isPlainName(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name);
  const kind = scanner.scan();
  const isWord = kind === ts.SyntaxKind.Identifier || kind > ts.SyntaxKind.LastFutureReservedWord;
  return isWord && scanner.getTokenEnd() === name.length && name !== 'query' && !name.includes('$');
}

function isPlainView({ layout, finally: final }: DataArray): boolean {
  return ['Vector', 'Matrix', 'Trapezoid'].includes(layout) && !final;
}

function objectionsTo({ inPlace, params, finite }: Description, array: DataArray): Objection[] {
  const { intent } = array.argument;
  const layout = LAYOUTS[array.layout];
  const step = params.find(({ id }) => id === array.step);
  return [
    !array.extent && "its extent is 'later', and never given",
    array.step !== undefined &&
      (step?.type !== 'int' || step.array || step.intent !== 'in') &&
      'its step is no integer',
    (array.reads || array.partial) && intent !== 'inout' && "`reads` and `partial` are for 'inout'",
    (array.stores || array.finally || array.whole) && intent === 'in' && 'it is never stored',
    array.whole && intent === 'inout' && !array.reads && '`whole` needs `reads`',
    array.finally && !layout.cut && 'this layout has no final extent',
    array.finally && (intent !== 'out' || inPlace) && "`finally` is for an 'out' array that is staged",
    array.returned && !array.finally && '`returned` needs `finally`',
    (array.leastLd || array.lenient) && !hasLeadingDimension(array) && 'it has no leading dimension',
    inPlace && (!layout.inPlace || array.hermitian) && 'it can only be staged, and the routine runs in place',
    finite.some(({ argument, holds }) => argument === array.argument && !holds) &&
      layout.asMatrix === undefined &&
      'it holds no floats',
  ];
}
