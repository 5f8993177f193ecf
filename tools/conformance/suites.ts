/** The suites of the table, for the routines that are to be judged. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed } from './debian';
import { Elf } from './elf';
import type { Caller } from './job';
import { precisionOf, readPinned } from './pinned';
import { GROUPS, NAMED, type Row } from './table';

export interface Suite {
  name: string;
  tester: string;
  /** The tester's standard input. */
  input: string;
  routines: string[];
  callers: Caller[];
  /** Of a suite that leaves it to its group to call each routine. */
  group?: string;
}

const pinned = readPinned();
const imports = new Map<string, Set<string>>();

/** The program that reads an input, told by its first line. */
function testerOf(input: string, precision: string): string {
  const [title] = input.split('\n');
  if (/^[A-Z][A-Z2]{2}\b/.test(title)) return `xeigtst${precision}`;
  if (title.includes('RFP')) return `xlintstrf${precision}`;
  return `xlintst${/(DS|ZC)GESV/.exec(title)?.[1].toLowerCase() ?? precision}`;
}

/** Fortran's symbols end in an underscore. */
function isImported(tester: string, name: string): boolean {
  if (!imports.has(tester)) imports.set(tester, new Set(new Elf(installed(tester)).slots.keys()));
  return imports.get(tester)!.has(`${name}_`);
}

function suitesOf(row: Row, names: string[], group?: string): Suite[] {
  const words = new Set(row.routines?.split(' '));
  const isListed = (name: string): boolean => words.has(name) || words.has(name.slice(1).replace(/^un/, 'or'));
  return [...'zcds'].flatMap((precision) => {
    const input = row.input(precision);
    if (input === undefined) return [];
    const tester = row.tester ? row.tester + precision : testerOf(input, precision);
    const routines = names.filter((name) =>
      row.routines ? precisionOf(name) === precision && isListed(name) : isImported(tester, name),
    );
    const name = precision + (group ? `${group}-` : '') + row.name;
    return routines.length > 0 ? [{ name, tester, input, routines, callers: row.callers ?? ['tester'], group }] : [];
  });
}

const membersOf = (group: string, names: string[]): string[] =>
  pinned.filter((each) => each.group === group && names.includes(each.name)).map(({ name }) => name);

export function listSuites(names: string[]): Suite[] {
  return [
    ...Object.entries(GROUPS).flatMap(([group, rows]) =>
      rows.flatMap((row) => suitesOf(row, membersOf(group, names), group)),
    ),
    ...NAMED.flatMap((row) => suitesOf(row, names)),
  ];
}

/** The routines that each group's suites must call, by a name for that check. */
export function listCoverage(names: string[]): Map<string, string[]> {
  const untested = readFileSync(join(__dirname, 'untested.txt'), 'utf8').replace(/^#.*/gm, '').split(/\s+/);
  const checks = Object.keys(GROUPS).flatMap((group) =>
    [...'zcds'].map((precision): [string, string[]] => [
      `${precision}${group}-coverage`,
      membersOf(group, names).filter((name) => precisionOf(name) === precision && !untested.includes(name)),
    ]),
  );
  return new Map(checks.filter(([, routines]) => routines.length > 0));
}
