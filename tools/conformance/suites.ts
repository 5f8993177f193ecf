/** Which of netlib's programs judge which routines. Each row of the table gives one suite per precision. */
import { installed } from './debian';
import { Elf } from './elf';
import { type Input, largeSvd, linearPaths, stock } from './inputs';
import type { Caller } from './job';

interface Row {
  name: string;
  /** The program's name, less the precision's letter. */
  tester: string;
  input?: Input;
  /** Names less the precision's letter, with `or` for `un` too. Left out, every routine that the tester imports. */
  routines?: string;
  /** Further routines of s and d alone, and of c and z alone. */
  real?: string;
  complex?: string;
  callers?: Caller[];
}

const gsv = { tester: 'xeigtst', input: stock('gsv.in') };
const qr = { tester: 'xlintst', input: linearPaths('QR RQ LQ QP') };

// These two reach a routine through its callers in the reference, so a row must not also name those callers.
const inner: Partial<Row> = { callers: ['tester', 'reference'] };
// The testers judge with some of the auxiliaries, so their own calls stay with the reference.
const auxiliary: Partial<Row> = { callers: ['reference'] };

// prettier-ignore
const TABLE: Row[] = [
  { name: 'qr', ...qr, routines: 'geqrf geqp3 gelqf gerqf orgqr orglq orgrq ormqr ormlq ormrq' },
  { name: 'qr-inner', ...qr, ...inner, routines: 'geqr2 gerq2 org2r orm2r ormr2' },
  { name: 'qr-aux', tester: 'xlintst', input: linearPaths('QR RQ LQ QL'), ...auxiliary, routines: 'larfg larf larft larfb', complex: 'lacgv' },
  { name: 'gsv', ...gsv, routines: 'ggsvd3' },
  { name: 'gsv-inner', ...gsv, ...inner, routines: 'ggsvp3 tgsja' },
  { name: 'gsv-aux', ...gsv, ...auxiliary, routines: 'lags2 lapll lapmt lacpy laset lange', complex: 'rot' },
  { name: 'gsv-scalar', ...gsv, ...auxiliary, routines: 'lartg', real: 'lasv2 las2 lapy2 lamch' },
  { name: 'blas1', tester: 'xblat1' },
  { name: 'blas2', tester: 'xblat2', input: stock('?blat2.in') },
  { name: 'blas3', tester: 'xblat3', input: stock('?blat3.in') },
  { name: 'lu-aux', tester: 'xlintst', input: linearPaths('GE'), ...auxiliary, routines: 'laswp' },
  { name: 'svd', tester: 'xeigtst', input: stock('svd.in'), routines: 'gesvd gesdd gesvdx gesvj gejsv gesvdq gebrd bdsqr orgbr', real: 'bdsdc bdsvdx' },
  { name: 'svd-large', tester: 'xeigtst', input: largeSvd, routines: 'gesvd gesdd gesvdx gesvj gejsv gesvdq' },
  { name: 'svd-inner', tester: 'xeigtst', input: largeSvd, ...inner, routines: 'gsvj0 gsvj1 ormbr' },
  { name: 'gesvj-inner', tester: 'xeigtst', input: largeSvd, ...inner, routines: 'gesvj' },
  { name: 'svd-aux', tester: 'xeigtst', input: stock('svd.in'), ...auxiliary, routines: 'lasr lascl', real: 'lasrt' },
];

export interface Suite {
  name: string;
  tester: string;
  /** The tester's standard input. */
  input: string;
  routines: string[];
  callers: Caller[];
}

export function listSuites(): Suite[] {
  return TABLE.flatMap((row) => [...'zcds'].map((precision) => suiteOf(row, precision)));
}

function suiteOf(row: Row, precision: string): Suite {
  const tester = row.tester + precision;
  return {
    name: precision + row.name,
    tester,
    input: row.input?.(precision) ?? '',
    routines: row.routines === undefined ? importedRoutines(tester) : listedRoutines(row, precision),
    callers: row.callers ?? ['tester'],
  };
}

function listedRoutines({ routines, real = '', complex = '' }: Row, precision: string): string[] {
  const isReal = 'sd'.includes(precision);
  const names = `${routines} ${isReal ? real : complex}`.split(' ').filter(Boolean);
  return names.map((name) => precision + (isReal ? name : name.replace(/^or/, 'un')));
}

/** Fortran's symbols end in an underscore. */
function importedRoutines(tester: string): string[] {
  return [...new Elf(installed(tester)).slots.keys()].flatMap((symbol) => /^[a-z0-9]+(?=_$)/.exec(symbol) ?? []).sort();
}
