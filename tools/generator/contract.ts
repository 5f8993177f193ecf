/** Completes the doc strings of a routine with what its declaration enforces: extents, least sizes and conditions. */
import type { Rule } from './chain';
import { spellRule } from './formula';
import type { Argument, Check, DataArray, Routine } from './routine';
import type { Signature } from './signature';

type Sentence = string | false | undefined;

/** Drops what only the generator needs. */
export function signatureOf(routine: Routine, template: string): Signature {
  const { name, doc, remarks, params, result } = routine;
  return {
    name,
    template,
    doc,
    remarks,
    result,
    params: params.map((argument) => {
      const { id, name, intent, type, array, doc } = argument;
      const facts = routine.checks.flatMap((check) => factsOf(check, argument));
      return { id, name, intent, type, array, doc: [doc, ...facts].filter(Boolean).join(' ') };
    }),
  };
}

function factsOf(check: Check, argument: Argument): Sentence[] {
  switch (check.kind) {
    case 'extent':
      if (check.array.argument === argument) return [extent(check.array), condition(check.array)];
      return check.array.step === argument && check.array.layout === 'Matrix' ? leastLd(check.array) : [];
    case 'workSize':
      return check.size.argument === argument ? [atLeast(check.size.least.code)] : [];
    case 'require':
      return check.argument === argument ? [requirement(check.holds, check.expected)] : [];
    default:
      return [];
  }
}

function extent(array: DataArray): Sentence {
  const { code, items } = array.finally ?? array.extent;
  const sizes = items?.map((item) => spellRule(item, true)) ?? [spellRule(code)];
  return !sizes.includes(undefined) && `${items ? 'Shape' : 'Length'}: ${sizes.join(' x ')}.`;
}

/** That a zero factor leaves an array unreferenced is said with the factor. */
function condition({ job, used }: DataArray): Sentence {
  const rule = job ?? (used?.uses.includes('alpha') ? undefined : used);
  const text = rule && spellRule(rule.code);
  return text && `Referenced only if ${text}.`;
}

function leastLd({ argument, extent, leastLd, lenient, job, finally: final }: DataArray): Sentence[] {
  const name = argument.id.toUpperCase();
  const [rows] = extent.items!;
  if (leastLd) {
    const finalRows = final?.items![0] ?? rows;
    return [atLeast(leastLd.code), finalRows !== rows && `It must also cover the ${spellRule(finalRows, true)} rows.`];
  }
  const least = spellRule(lenient ? rows : `Math.max(1, ${rows})`) ?? `the rows of ${name}`;
  return [job ? `At least ${least}, or 1 if ${name} is not referenced.` : `At least ${least}.`];
}

function atLeast(code: string): Sentence {
  const text = spellRule(code);
  return text && `At least ${text}.`;
}

/** The words of the error message, less the values that it quotes; failing that, the rule itself. */
function requirement(holds: Rule, expected: string | Rule): Sentence {
  const quotesValue = /(?: =|,) \$\{[^}]*\}/g;
  const words =
    typeof expected === 'string' ? expected : /^\(`([^$`]*)`\)$/.exec(expected.code.replace(quotesValue, ''))?.[1];
  if (words) return `Must be ${words}.`;
  const text = spellRule(holds.code);
  return text && `Requires ${text}.`;
}
