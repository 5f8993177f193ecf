/** The signatures of all of LAPACK, whether or not the library has them yet, in the groups by which suites judge them. */
import { readFileSync } from 'node:fs';
import type { Intent, Signature, ValueType } from '../../src/core/declaration/signature';

export type Interface = Pick<Signature, 'name' | 'params' | 'result'>;

const LINE = /^(?:# (\w+)|(\w+)\((.*)\)(?: -> (\w+))?)$/gm;
const PARAMETER = /(\w+): (in|out|inout) (\w+)(\[\])?/g;

export function readPinned(): (Interface & { group: string })[] {
  let group = '';
  return [...readFileSync('test/package/signatures.txt', 'utf8').matchAll(LINE)].flatMap(
    ([, heading, name, list, result]) => {
      group = heading ?? group;
      if (heading) return [];
      const params = [...list.matchAll(PARAMETER)].map(([, id, intent, type, array]) => {
        return { id, name: id, intent: intent as Intent, type: type as ValueType, array: Boolean(array), doc: '' };
      });
      return [{ name, group, params, result: result ? { type: result as ValueType, doc: '' } : undefined }];
    },
  );
}

/** A routine of two precisions belongs to the complex or the wider one, and a routine of none to d. */
export function precisionOf(name: string): string {
  return /^(?:.lag2(?=[dz])|ila|i|[sd](?=.sum1))?([sdcz])/.exec(name)?.[1] ?? 'd';
}
