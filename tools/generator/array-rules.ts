/** The rules of a routine's arrays as functions of its arguments, from which the tests make their sample calls. */
import type { AnyRule, Argument, Description } from '../../src/core/declaration/description';
import type { Module } from './module';
import { ruleCode } from './rule';

const KEYS = ['extent', 'job', 'used', 'reads', 'leastLd', 'part', 'storedPart'] as const;
type Holder = { argument: Argument } & Partial<Record<(typeof KEYS)[number], AnyRule>>;

/** An export under the routine's name, by the ids of its arrays, outputs and predicates. */
export function writeArrayRules({ name, arrays, outputs, predicates }: Description, module: Module): string {
  const entries = [...arrays, ...outputs, ...predicates].map((holder: Holder) => {
    const rules = KEYS.filter((key) => holder[key]).map((key) => {
      const { uses, code } = ruleCode(module, holder[key]!);
      return `${key}: ({ ${uses.join(', ')} }) => ${code}`;
    });
    return `${holder.argument.id}: { ${rules.join(', ')} }`;
  });
  return `export const ${name} = { ${entries.join(',\n')} };`;
}
