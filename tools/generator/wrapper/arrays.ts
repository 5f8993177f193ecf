/** Writes the code that checks a routine's arrays, opens them as views and stores them back. */
import type { AnyRule, DataArray } from '../../../src/core/declaration/description';
import { isSingleType, widthOf } from '../../../src/core/declaration/signature';
import type { Target } from '../../../src/core/declaration/targets';
import { spellBound } from '../formula';
import { LAYOUTS, hasLeadingDimension } from '../layouts';
import { fail } from '../template';
import { atLeast } from './scalars';
import { type Scope, lines } from './scope';

const TARGETS: Record<string, Target> = { f32: 's', f64: 'd', c64: 'c', c128: 'z' };

/** A function in the build that fits an array's elements. */
export function use(scope: Scope, { argument }: DataArray, path: string, name: string): string {
  return scope.module.use(path, name, TARGETS[argument.type] ?? 'any');
}

function staging(scope: Scope, array: DataArray, verb: string, args: string[]): string {
  return `${use(scope, array, `staging/${LAYOUTS[array.layout].file}`, verb + array.layout)}(${args.join(', ')})`;
}

function constant(scope: Scope, name: string): string {
  return scope.module.use('staging/selection', name);
}

export function sizesOf({ argument, layout }: DataArray, suffix = ''): string[] {
  return LAYOUTS[layout].sizes.map((size) => `${argument.id}$${size}${suffix}`);
}

function lettersOf(scope: Scope, { argument, layout }: DataArray, part?: AnyRule): string[] {
  if (layout === 'Trapezoid') return [part ? scope.code(part) : "'A'"];
  return LAYOUTS[layout].letters?.map((letter) => `${argument.id}$${letter}`) ?? [];
}

/** The leading dimension or increment, as a list of none or one. */
export function stepOf({ layout, step }: DataArray): string[] {
  return step ? [step] : layout === 'Vector' ? ['1'] : [];
}

/** What an extent gives, in the order of the layout. */
function itemsOf(scope: Scope, array: DataArray, rule: AnyRule, results?: string[]): string[] {
  const { sizes, letters = [] } = LAYOUTS[array.layout];
  const names = [...sizes, ...letters];
  const { node, code, items } = scope.rule(rule, results);
  if (names.length === 1) return [code];
  return items?.length === names.length ? items : fail(node, `write this extent as the literal [${names.join(', ')}]`);
}

/** The elements from the first to the last. */
export function span(array: DataArray, sizes: string[]): string {
  const [rows, cols] = LAYOUTS[array.layout].storage(...sizes);
  if (cols) return `${array.step} * (${cols} - 1) + ${rows}`;
  return array.step ? `Math.abs(${array.step}) * (${rows} - 1) + 1` : rows;
}

/** Defines its sizes, and checks its leading dimension. */
export function measureArray(scope: Scope, array: DataArray): string {
  const { argument, job, leastLd, lenient } = array;
  const { id } = argument;
  const layout = LAYOUTS[array.layout];
  const items = itemsOf(scope, array, array.extent!);
  const sizes = sizesOf(array);
  const naturals = scope.routine.checks.flatMap((check) =>
    check.kind === 'size' || check.kind === 'count' ? [check.argument.id] : [],
  );
  const isNatural = (item: string): boolean => naturals.some((name) => item === `(${name})`);
  const definitions = lines(
    job && `const ${id}$job = ${scope.code(job)};`,
    ...sizes.map((size, i) => `const ${size} = ${isNatural(items[i]) ? items[i] : `Math.max(0, ${items[i]})`};`),
    ...(layout.letters ?? []).map((letter, i) => `const ${id}$${letter} = ${items[sizes.length + i]};`),
  );
  scope.define(`${id}$measured`);
  if (!hasLeadingDimension(array)) return definitions;

  const [rows, cols] = layout.storage(...sizes);
  let [least, spelled] = [`Math.max(1, ${rows})`, spellBound(leastRows(array, items))];
  if (leastLd) [least, spelled] = [scope.code(leastLd), spellBound(scope.code(leastLd))];
  else if (lenient) [least, spelled] = [`${cols} > 1 ? ${rows} : 0`, ''];
  else if (job) [least, spelled] = [`${id}$job ? ${least} : 1`, ''];
  const ld = atLeast(scope, scope.routine.find(array.step!), least, spelled);
  return lines(definitions, `const ${scope.define(array.step!)} = ${ld};`);
}

/** The least leading dimension that an extent implies. */
export function leastRows({ layout, lenient }: DataArray, items: string[]): string {
  const [rows] = LAYOUTS[layout].storage(...items);
  return lenient || layout === 'Band' ? rows : `Math.max(1, ${rows})`;
}

/** Checks its type and length, if the call references it. */
export function checkArray(scope: Scope, array: DataArray): string {
  const { argument, job, used, step } = array;
  const { id } = argument;
  if (scope.checked.has(id)) return '';
  if (!scope.has(`${id}$measured`) || (step && !scope.has(step)))
    throw new Error(`${id} is read before its extent is known`);
  const filled = sizesOf(array)
    .slice(0, 2)
    .map((size) => `${size} > 0`);
  const definition = `const ${id}$used = ${[...filled, job && `${id}$job`, used && scope.code(used)].filter(Boolean).join(' && ')};`;
  if (array.finally) return definition;
  scope.checked.add(id);
  // Whether an array with a `stores` rule is an output is known only in its plan.
  const check = scope.checkLength(argument, span(array, sizesOf(array)), argument.intent !== 'in' && !array.stores);
  return `${definition}\nif (${id}$used) {\n${check}\n}`;
}

export function bytesOf(array: DataArray): string {
  if (array.returned) return '0';
  const { id, type } = array.argument;
  const { storage, copy = storage } = LAYOUTS[array.layout];
  const size = (type === 'f64' || type === 'c128' ? 8 : 4) * widthOf(type);
  return `(${id}$used ? ${[size, ...copy(...sizesOf(array)).map((factor) => `(${factor})`)].join(' * ')} : 0)`;
}

export function scratchBytes(scope: Scope): string {
  const { routine } = scope;
  const type = routine.typeOf('scalar');
  return routine.scratch ? `${(isSingleType(type) ? 4 : 8) * widthOf(type)} * ${scope.code(routine.scratch)}` : '0';
}

/** Defines how it is loaded and stored, while rules still see the caller's arrays. */
export function planArray(scope: Scope, { argument, reads, stores }: DataArray): string {
  const { id } = argument;
  return lines(
    reads && `const ${id}$reads = ${scope.code(reads)};`,
    stores && `const ${id}$stores = ${scope.code(stores)};`,
    stores &&
      `if (${id}$used && ${id}$stores) ${scope.call('array-checks', 'checkWritable', `${id}$`, scope.label(argument))};`,
  );
}

export function openArray(scope: Scope, array: DataArray): string {
  if (array.returned) return '';
  const { argument, job, reads } = array;
  const { id, intent } = argument;
  const [loaded, blank] = [constant(scope, 'LOADED'), constant(scope, array.whole ? 'ARBITRARY' : 'MARKED')];
  const contents = intent === 'out' ? blank : reads ? `${id}$reads ? ${loaded} : ${blank}` : loaded;
  const place = [`${id}$`, ...sizesOf(array), ...lettersOf(scope, array, array.part), ...stepOf(array)];
  const copy = (verb: string): string => staging(scope, array, verb, [...place, contents, scope.label(argument)]);
  // Each routine makes this choice itself, so that plain arrays in one do not slow the short calls of the others.
  const opened = scope.routine.inPlace
    ? `(Array.isArray(${id}$) ? ${copy('copied')} : ${staging(scope, array, 'borrowed', place)})`
    : copy('staged');
  const [file, maker] = LAYOUTS[array.layout].unused;
  const unused = `${use(scope, array, `staging/${file}`, maker)}(${sizesOf(array).join(', ')})`;
  const clears = array.hermitian && widthOf(argument.type) === 2 && intent !== 'out';
  return lines(
    `const ${id}$view = ${id}$used ? ${opened} : ${job ? `${id}$job ? ${unused} : null` : unused};`,
    clears &&
      `if (${isRead(array)}) ${use(scope, array, 'staging/bands', 'clearImaginaryParts')}(${id}$view.diagonal());`,
  );
}

function isRead({ argument: { id }, reads }: DataArray): string {
  return reads ? `${id}$used && ${id}$reads` : `${id}$used`;
}

export function checkPivots(scope: Scope, array: DataArray): string {
  const { argument } = array;
  if (!argument.pivots) return '';
  const check = scope.module.use('staging/pivots', 'checkPivots');
  return `if (${isRead(array)}) ${check}(${argument.id}$view, ${scope.label(argument)}, '${argument.pivots}');`;
}

/** The statements that return INFO where a view holds NaN or Inf. */
export function checkFinite(scope: Scope): string[] {
  return scope.routine.finite.map(({ argument, holds }) => {
    const test = holds ? scope.code(holds) : isFinite(scope, scope.routine.findArray(argument.id));
    return `if (!${test}) ${scope.finish(`-${argument.position}`)}`;
  });
}

function isFinite(scope: Scope, array: DataArray): string {
  const matrix = `${array.argument.id}$view${LAYOUTS[array.layout].asMatrix}`;
  const test = scope.hasShortCalls ? 'allFiniteInPlace' : 'allFinite';
  return `(!(${isRead(array)}) || ${use(scope, array, 'kernels/norms', test)}(${matrix}))`;
}

/** For an array whose extent depends on a result: checks it, now that the results are known. */
export function checkFinalExtent(scope: Scope, array: DataArray): string {
  if (!array.finally) return '';
  const { routine } = scope;
  const { id } = array.argument;
  const results = [...routine.outputs.map(({ argument }) => argument.id), ...(routine.info?.canFail ? ['info'] : [])];
  const sizes = sizesOf(array, '$final');
  const ld = hasLeadingDimension(array) && routine.find(array.step!);
  return lines(
    ...itemsOf(scope, array, array.finally, results).map((code, i) => `const ${sizes[i]} = ${code};`),
    `const ${id}$written = ${[`${id}$used`, ...sizes.map((size) => `${size} > 0`)].join(' && ')};`,
    `if (${id}$written) {`,
    ld && `${atLeast(scope, ld, sizes[0])};`,
    scope.checkLength(array.argument, span(array, sizes)),
    '}',
  );
}

export function storeArray(scope: Scope, array: DataArray): string {
  const { argument, reads, whole, partial, stores } = array;
  const { id, intent, type } = argument;
  if (intent === 'in') return '';
  const [read, unread] = [partial ? 'CHANGED' : 'EVERYTHING', whole ? 'EVERYTHING' : 'WRITTEN'].map((name) =>
    constant(scope, name),
  );
  const selection = intent === 'out' ? unread : reads ? `${id}$reads ? ${read} : ${unread}` : read;
  const cut = array.finally && `.${LAYOUTS[array.layout].cut}, ${sizesOf(array, '$final').join(', ')})`;
  const operands = [
    array.returned ? `$result.${id}` : `${id}$view${cut ?? ''}`,
    `${id}$`,
    ...lettersOf(scope, array, array.storedPart ?? array.part),
    ...stepOf(array),
    ...(type in TARGETS ? [selection] : []),
  ];
  const conditions = [
    `${id}$${cut ? 'written' : 'used'}`,
    scope.routine.inPlace && `Array.isArray(${id}$)`,
    stores && `${id}$stores`,
  ];
  return `if (${conditions.filter(Boolean).join(' && ')}) ${staging(scope, array, 'store', operands)};`;
}
