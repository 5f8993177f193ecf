/** Writes the public function of a routine: checks, then views, the algorithm, and the stores. */
import type { AnyRule, Argument, Check, Description } from '../../../src/core/declaration/description';
import type { Module } from '../module';
import { usesOf } from '../rule';
import * as arrays from './arrays';
import { withDetours } from './detours';
import * as scalars from './scalars';
import { type Code, Scope, lines } from './scope';
import { answerQuery, checkWork, defineQuery, readWorkSize, reportedSizes, storeAnswer } from './workspace';

export function writeWrapper(routine: Description, module: Module): string {
  const { name, params, checks, info, skips } = routine;
  const scope = new Scope(routine, module);
  // A size that a query answers cannot wait, whatever it reads.
  const late = checks.filter((check) => check.kind !== 'workSize' && namesIn(check).some((id) => routine.arrayOf(id)));
  const isLate = ({ id }: Argument): boolean =>
    late.some((check) => check.kind === 'extent' && check.array.argument.id === id);
  const reported = reportedSizes(routine);
  return lines(
    `export function ${name}(${params.map(({ id }) => `${id}$`).join(', ')}) {`,
    'try {',
    info && `info$ = ${scope.call('array-checks', 'optionalInfo', 'info$', scope.label(info.argument))};`,
    defineQuery(scope),
    ...checks.filter((check) => !late.includes(check)).map((check) => writeCheck(scope, check)),
    answerQuery(scope),
    skips &&
      lines(
        `if (${scope.code(skips)}) {`,
        ...reported.map((size) => checkWork(scope, size)),
        ...reported.map((size) => storeAnswer(scope, size)),
        scope.finish('0'),
        '}',
      ),
    ...params.map((argument) => !isLate(argument) && checkStorage(scope, argument)),
    ...late.map((check) =>
      lines(writeCheck(scope, check), check.kind === 'extent' && arrays.checkArray(scope, check.array)),
    ),
    ...routine.arrays.map((array) => arrays.planArray(scope, array)),
    withDetours(scope, () => onHeap(scope, () => run(scope))),
    `} ${scalars.catchRefusal(scope)}`,
    '}',
  );
}

/** The arguments that the rules of a check read. */
function namesIn(check: Check): string[] {
  const holder = check.kind === 'extent' ? check.array : check.kind === 'workSize' ? check.size : check;
  const rules = Object.entries(holder).filter(([key, value]) => typeof value === 'function' && key !== 'finally');
  return rules.flatMap(([, rule]) => usesOf(rule as AnyRule));
}

function writeCheck(scope: Scope, check: Check): string {
  const { params } = scope.routine;
  const own = check.kind === 'extent' ? check.array.argument : undefined;
  const needed = params.filter((argument) => argument !== own && namesIn(check).includes(argument.id));
  const stored = needed.filter(({ layout, intent }) => layout || intent === 'inout');
  return lines(...stored.map((argument) => checkStorage(scope, argument)), writeOwnCheck(scope, check));
}

function writeOwnCheck(scope: Scope, check: Check): string {
  switch (check.kind) {
    case 'flag':
      return scalars.readFlag(scope, check.argument, check.otherwise, check.reads);
    case 'extent':
      return arrays.measureArray(scope, check.array);
    case 'workSize':
      return readWorkSize(scope, check.size);
    case 'require':
      return scalars.checkRequirement(scope, check.argument, check.holds, check.expected);
    default:
      return scalars.readValue(scope, check.argument, check.kind);
  }
}

/** Checks an argument that is an array or a function, unless that has been done. */
function checkStorage(scope: Scope, argument: Argument): Code {
  const { routine } = scope;
  const { id } = argument;
  const array = routine.arrayOf(id);
  if (array) return arrays.checkArray(scope, array);
  const output = routine.outputs.find((candidate) => candidate.argument === argument);
  if (output) return scalars.checkOutput(scope, output);
  const predicate = routine.predicates.find((candidate) => candidate.argument === argument);
  if (predicate) {
    const check = scalars.checked(scope, argument, 'predicate');
    return `const ${id}$answers = ${scope.code(predicate.job)} ? (${check}, []) : null;`;
  }
  const size = reportedSizes(routine).find((candidate) => candidate.array === argument);
  return size && checkWork(scope, size);
}

function run(scope: Scope): string {
  const { routine, module } = scope;
  const opened = routine.arrays.map((array) => arrays.openArray(scope, array));
  const views = routine.arrays.filter(({ returned }) => !returned).map(({ argument }) => argument.id);
  return lines(
    ...opened,
    ...views.map((id) => `const ${scope.define(id)} = ${id}$view;`),
    ...routine.splits.map(({ id, arrays: [re, im] }) => {
      const parts = im ? `{ re: ${re}, im: ${im} }` : `${module.use('core/real-parts', 'partsOf')}(${re})`;
      return `const ${scope.define(id)} = ${parts};`;
    }),
    ...routine.predicates.map(({ argument: { id } }) => {
      const remembering = module.use('staging/predicates', 'remembering');
      return `const ${scope.define(id)} = ${id}$answers && ${remembering}(${id}$, ${id}$answers);`;
    }),
    ...routine.arrays.map((array) => arrays.checkPivots(scope, array)),
    ...arrays.checkFinite(scope),
    `const $result = ${scope.code(routine.algorithm!)};`,
    ...routine.arrays.map((array) => arrays.checkFinalExtent(scope, array)),
    ...routine.arrays.map((array) => arrays.storeArray(scope, array)),
    ...routine.outputs.map(scalars.storeOutput),
    ...reportedSizes(routine).map((size) => storeAnswer(scope, size)),
    scalars.returnResult(scope),
  );
}

function onHeap(scope: Scope, writeBody: () => string): string {
  const { name, inPlace, scratch } = scope.routine;
  if (inPlace && !scratch) return writeBody();
  const heap = (verb: string): string => scope.module.use('runtime/heap', verb);
  const bytes = [...(inPlace ? [] : scope.routine.arrays.map(arrays.bytesOf)), arrays.scratchBytes(scope)].join(' + ');
  return lines(
    `try {\n${heap('open')}('${name}', ${bytes}${inPlace ? ', true' : ''});`,
    inPlace ? writeBody() : `for (;;) try {\n${writeBody()}\n} catch ($error) { ${heap('recover')}($error); }`,
    `} finally { ${heap('close')}(); }`,
  );
}
