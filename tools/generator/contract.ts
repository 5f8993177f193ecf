/** Completes the doc strings of a routine with what its declaration enforces: extents, least sizes and conditions. */
import type { AnyRule, Argument, Check, DataArray, Description } from '../../src/core/declaration/description';
import type { Signature } from '../../src/core/declaration/signature';
import { spellMessage, spellRule } from './formula';
import { LAYOUTS, hasLeadingDimension } from './layouts';
import type { RuleCode } from './rule';
import { leastRows } from './wrapper/arrays';

type Sentence = string | false | undefined;
type CodeOf = (rule: AnyRule) => RuleCode;

/** Drops what only the generator needs. */
export function signatureOf(routine: Description, template: string, codeOf: CodeOf): Signature {
  const { name, doc, remarks, result, sample } = routine;
  const params = routine.params.map((argument) => {
    const facts = routine.checks.flatMap((check) => factsOf(check, argument, codeOf));
    return { ...argument, position: undefined, doc: [argument.doc, ...facts].filter(Boolean).join(' ') };
  });
  return { name, template, doc, remarks, result, params, sample };
}

function factsOf(check: Check, argument: Argument, codeOf: CodeOf): Sentence[] {
  switch (check.kind) {
    case 'extent': {
      const { array } = check;
      if (array.argument === argument) return [extent(array, codeOf), condition(array, codeOf)];
      return array.step === argument.id && hasLeadingDimension(array) ? leastLd(array, codeOf) : [];
    }
    case 'workSize':
      return check.size.argument === argument ? [atLeast(codeOf(check.size.least).code)] : [];
    case 'require':
      return check.argument === argument ? [requirement(check.holds, check.expected, codeOf)] : [];
    default:
      return [];
  }
}

function extent(array: DataArray, codeOf: CodeOf): Sentence {
  const { code, items = [code] } = codeOf(array.finally ?? array.extent!);
  const storage = LAYOUTS[array.layout].storage(...items);
  const sizes = storage.map((size) => spellRule(size, storage.length > 1));
  return !sizes.includes(undefined) && `${sizes.length > 1 ? 'Shape' : 'Length'}: ${sizes.join(' x ')}.`;
}

/** That a zero factor leaves an array unreferenced is said with the factor. */
function condition({ job, used }: DataArray, codeOf: CodeOf): Sentence {
  const rule = job ?? (used && !codeOf(used).uses.includes('alpha') ? used : undefined);
  const text = rule && spellRule(codeOf(rule).code);
  return text && `Referenced only if ${text}.`;
}

function leastLd(array: DataArray, codeOf: CodeOf): Sentence[] {
  const name = array.argument.id.toUpperCase();
  const items = codeOf(array.extent!).items!;
  if (array.leastLd) {
    const [rows] = array.finally ? codeOf(array.finally).items! : items;
    return [
      atLeast(codeOf(array.leastLd).code),
      rows !== items[0] && `It must also cover the ${spellRule(rows, true)} rows.`,
    ];
  }
  const least = spellRule(leastRows(array, items)) ?? `the rows of ${name}`;
  return [array.job ? `At least ${least}, or 1 if ${name} is not referenced.` : `At least ${least}.`];
}

function atLeast(code: string): Sentence {
  const text = spellRule(code);
  return text && `At least ${text}.`;
}

/** The words of the error message; failing that, the rule itself. */
function requirement(holds: AnyRule, expected: string | AnyRule, codeOf: CodeOf): Sentence {
  const words = typeof expected === 'string' ? expected : spellMessage(codeOf(expected).code);
  if (words) return `Must be ${words}.`;
  const text = spellRule(codeOf(holds).code);
  return text && `Requires ${text}.`;
}
