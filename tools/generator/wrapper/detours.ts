/** Writes the ways around a routine's usual run: on a visit to the SIMD kernels, or by its shortcut. Both need typed arrays. */
import type { AnyRule, DataArray } from '../../../src/core/declaration/description';
import { checkFinite, sizesOf, span, stepOf, use } from './arrays';
import { returnResult, storeOutput } from './scalars';
import { type Code, type Scope, lines } from './scope';

/** Elements of the first array below which a visit to its arena costs more than SIMD saves. */
const WORTH_A_VISIT = 128;

export function withDetours(scope: Scope, writeUsualRun: () => string): string {
  const { arrays, inArena, shortcut } = scope.routine;
  const typed = arrays.map(({ argument: { id } }) => `${id}$used && !Array.isArray(${id}$)`).join(' && ');
  // The rule of a shortcut comes before the views, and algorithms after them.
  const when = shortcut && [scope.code(shortcut.when), typed, ...apartness(scope)].join(' && ');
  const usual = writeUsualRun();
  return lines(
    inArena && visit(scope, inArena, typed),
    shortcut && `if (${when}) {\n${runOn(scope, shortcut.algorithm, (array) => borrow(scope, array))}\n}`,
    usual,
  );
}

/** The conditions that no output overlaps another array. */
function apartness(scope: Scope): string[] {
  const { arrays } = scope.routine;
  const extent = (array: DataArray): string => `${array.argument.id}$, ${span(array, sizesOf(array))}`;
  return arrays
    .filter(({ argument }) => argument.intent !== 'in')
    .flatMap((output) =>
      arrays
        .filter((other) => other !== output)
        .map((other) => `${use(scope, output, 'staging/operands', 'lieApart')}(${extent(output)}, ${extent(other)})`),
    );
}

function place(array: DataArray): string {
  return [`${array.argument.id}$`, ...sizesOf(array), ...stepOf(array)].join(', ');
}

function viewKind({ layout }: DataArray): string {
  return layout === 'Vector' ? 'Vector' : 'Matrix';
}

function borrow(scope: Scope, array: DataArray): string {
  return `${use(scope, array, 'staging/operands', `borrowed${viewKind(array)}`)}(${place(array)})`;
}

function runOn(scope: Scope, algorithm: AnyRule, open: (array: DataArray) => string, stores: Code[] = []): string {
  return lines(
    ...scope.routine.arrays.map((array) => {
      const { id } = array.argument;
      return `const ${id}$view = ${open(array)}, ${id} = ${id}$view;`;
    }),
    ...checkFinite(scope),
    `const $result = ${scope.code(algorithm)};`,
    ...stores,
    ...scope.routine.outputs.map(storeOutput),
    returnResult(scope),
  );
}

function visit(scope: Scope, residents: string[], typed: string): string {
  const { routine, module } = scope;
  const first = routine.findArray(residents[0]);
  const call = (name: string, ...args: string[]): string =>
    `${use(scope, first, 'staging/visit', name)}(${args.join(', ')})`;
  const guests = routine.arrays.filter(({ argument }) => !residents.includes(argument.id));
  const overGuests = (term: (array: DataArray) => string): string => guests.map(term).join(' + ') || '0';
  const isLevel2 = guests.some(({ step }) => step);
  const [array, isOutput] = [`${residents[0]}$`, first.argument.intent !== 'in'];
  const [[rows, cols = '1'], extent] = [sizesOf(first), span(first, sizesOf(first))];

  const buffer = scope.call('typed', 'bufferOf', array);
  const copied = overGuests((guest) => call('toCopy', buffer, place(guest)));
  const entries = [
    `(${module.use('runtime/arena', 'arenas')}.exist && ${call('enterArena', copied, ...residents.map((id) => `${id}$`))})`,
    isLevel2 &&
      call(
        'enterHeap',
        `'${routine.name}'`,
        array,
        `${isOutput}`,
        rows,
        cols,
        extent,
        overGuests((guest) => sizesOf(guest)[0]),
      ),
  ];
  const open = (array: DataArray): string =>
    call(`${guests.includes(array) ? 'guest' : 'resident'}${viewKind(array)}`, place(array));
  const stores = [
    isLevel2 && isOutput && `${call('returnResident', array, extent)};`,
    ...guests.map(
      (guest) =>
        guest.argument.intent !== 'in' &&
        `${call('returnGuest', guest.argument.id, `${guest.argument.id}$`, ...stepOf(guest))};`,
    ),
  ];
  return lines(
    `if (${rows} * ${cols} >= ${WORTH_A_VISIT} && ${typed} && (${entries.filter(Boolean).join(' || ')})) try {`,
    isLevel2 && `${call('linkLevel2')};`,
    runOn(scope, routine.algorithm!, open, stores),
    `} catch ($error) { ${call('giveUp', '$error')}; } finally { ${call('depart')}; }`,
  );
}
