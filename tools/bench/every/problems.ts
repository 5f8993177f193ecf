/** The problem that each routine is timed on: its scalars, their variants, and the calls that make its input. */
import type { Parameter, Signature } from '../../../src/core/declaration/signature';

/** Values by id. An array's is its first numbers, or 'triangular'. */
export type Values = Record<string, string | number | boolean | number[]>;

const count = (n: number, value: (i: number) => number): number[] => Array.from({ length: n }, (_, i) => value(i));
const halves = (n: number): number[] => count(n, (i) => i % 2);

/** Any other integer is n, unless the declaration's sample has it. */
function usualValues(n: number): Values {
  const width = 1 + n / 8;
  const bands = { kl: width, ku: width, kd: width, ka: width, kb: width };
  return { ...bands, ilo: 1, il: 1, nrhs: 2, nb: n / 2, mb: n / 2, iseed: [1, 2, 3, 5], vl: -0.5, vu: 0.5, abstol: 0 };
}

/** By the name without its precision. These take the place of the sample, which is of order 3. */
const SPECIAL: [RegExp, (n: number) => Values][] = [
  [/^([sh]bmv|tb[ms]v|lan[sht]b|lag(sy|he))$/, (n) => ({ k: 1 + n / 8 })],
  [/^(or|un)(csd|bdb)|^bbcsd/, (n) => ({ m: n, p: n / 2, q: n / 2 })],
  // The reference's ?orbdb3 takes one leading dimension for the other.
  [/^..bdb[34]/, (n) => ({ ldx11: n, ldx21: n })],
  [/^..bdb1/, (n) => ({ q: n / 4 })],
  [/^..bdb2/, (n) => ({ p: n / 4 })],
  [/^..bdb3/, (n) => ({ p: n - n / 4 })],
  [/^..bdb4/, (n) => ({ q: n - n / 4 })],
  [/^(tzr.f|latrz)/, (n) => ({ m: n / 2, l: n / 2 })],
  [/^(..mr[z3]|larz)/, (n) => ({ m: n, n, k: n / 2, l: n / 2 })],
  [/^(larf[tb]|tprfb)/, (n) => ({ k: n / 2, l: n / 4 })],
  [/^tp(m?qrt|m?lqt)/, (n) => ({ l: n / 2 })],
  [/^(latsqr|..gtsqr|getsqrhrt)/, (n) => ({ m: 2 * n, n: n / 2, mb: n, nb: n / 4, mb1: n, nb1: n / 4, nb2: n / 4 })],
  [/^laswlq/, (n) => ({ m: n / 2, n: 2 * n, mb: n / 4, nb: n })],
  [/^lamtsqr/, (n) => ({ m: n, k: n / 4, mb: n / 2, nb: n / 4 })],
  [/^lamswlq/, (n) => ({ m: n, k: n / 4, mb: n / 4, nb: n / 2 })],
  [/^gem?(qr|lq)$/, (n) => ({ tsize: 4 * n * n + 5 })],
  [/_aa_2stage/, (n) => ({ ltb: 200 * n })],
  [/^(la[bt]rd|lahr[d2])/, (n) => ({ nb: n / 4 })],
  [/^gglse/, (n) => ({ p: n / 2 })],
  [/^ggglm/, (n) => ({ m: n / 2 })],
  [/^gsvj/, (n) => ({ n1: n / 2, nsweep: 1, sfmin: 1e-37, d: count(n, () => 1) })],
  [/^t[rg]exc/, (n) => ({ ifst: n, ilst: 1 })],
  [/^(t[rg]sen|t[rg]evc|t[rg]sna|hsein)/, (n) => ({ select: halves(n), s: 'triangular' })],
  [/^hsein/, (n) => ({ n, mm: n })],
  [/^lasd4/, (n) => ({ i: n / 2, d: count(n, (i) => i + 1), z: count(n, () => n ** -0.5) })],
  [/^(ppequ|tpsv)/, (n) => ({ ap: count(n * (n + 1), (i) => 1 + (i % 7) / 8) })],
  [/^disna/, (n) => ({ d: count(n, (i) => i + 1) })],
  [
    /^g[eg]bak/,
    (n) => ({ job: 'B', ...Object.fromEntries(['scale', 'lscale', 'rscale'].map((id) => [id, count(n, () => 2)])) }),
  ],
  [/^(gel?s[xy]|geqp[3f])$/, (n) => ({ jpvt: count(n, () => 0) })],
  [/^lapm[tr]/, (n) => ({ k: count(n, (i) => ((5 * i + 3) % n) + 1) })],
  [/^laswp/, (n) => ({ ipiv: count(n, (i) => n - ((5 * i) % (n - i))) })],
  [/^lascl$/, (n) => ({ kl: 1 + n / 8, ku: 1 + n / 8 })],
  [/^larnv/, () => ({ idist: 2 })],
  [/^rotm$/, () => ({ param: [-1, 0.6, -0.8, 0.8, 0.6] })],
  [/^[sh][ybpe]g(v|s)/, () => ({ itype: 1 })],
  [/^g[eg]es/, () => ({ sort: 'N', sense: 'N' })],
  [/^tgex2/, () => ({ a: 'triangular', b: 'triangular' })],
  [/^bbcsd/, (n) => ({ theta: count(n, (i) => 0.2 + (i % 7) / 6), phi: count(n, (i) => 0.3 + (i % 5) / 4) })],
  [/^gedmd/, (n) => ({ n: n / 2, nrnk: -1 })],
];

/** Integers that choose between methods. */
const CHOICES: Record<string, number[]> = { itype: [2], ijob: [0, 3], idist: [3] };

/** FACT = 'F' is a part of what 'N' does. The reference refuses the others. */
const LEFT_OUT = /fact F|[sd]gesvj (jobu F|jobv J)|gesvdq jobu R|[cz]gejsv job[uv] W/;

/** The routines that are called first, on the arguments with the same ids, and the values that only they take. */
const SOURCES: [RegExp, string, Values?][] = [
  [/^(..)(tr[si]|con)_3x?$/, '$1trf_rk'],
  [/^(g.|p.|[sh][yep])(trs2?|tri2?x?|con)(_.*)?$/, '$1trf$3'],
  [/^(g.|p.|[sh][yep])rfs$/, '$1svx', { fact: 'N' }],
  [/^(..)conv$/, '$1trf'],
  [/^(..)convf(_rook)?$/, '$1trf$2'],
  [/^gesc2$/, 'getc2'],
  [/^lagts$/, 'lagtf'],
  [/^gem(qr|lq)$/, 'ge$1'],
  [/^hsein$/, 'hseqr', { job: 'E', compz: 'N' }],
  [/^stein$/, 'stebz', { range: 'A', order: 'B' }],
  [/^[sh]bgst$/, 'pbstf'],
];

const stemOf = ({ name }: Signature): string => name.slice(1);

export function valuesFor(signature: Signature, n: number): Values {
  const special = SPECIAL.filter(([names]) => names.test(stemOf(signature))).map(([, values]) => values(n));
  const scalars = Object.entries(signature.sample).filter(([, value]) => !Array.isArray(value));
  return Object.assign(usualValues(n), Object.fromEntries(scalars), ...special);
}

export function sourceOf(signature: Signature): { name: string; values: Values } | undefined {
  const stem = stemOf(signature);
  const source = SOURCES.find(([names]) => names.test(stem));
  if (!source) return undefined;
  const name = signature.name[0] + stem.replace(source[0], source[1]);
  return { name: name.replace('cstebz', 'sstebz').replace('zstebz', 'dstebz'), values: source[2] ?? {} };
}

/** Whether an array needs a large diagonal: all do but the matrix of a routine that can pivot or iterate on any. */
export function isDominant(signature: Signature, { id }: Parameter): boolean {
  return !(/^([sc]?g[ebtg]|s[ypbt](?!o)|h[epbsg]|bd|lahqr)/.test(stemOf(signature)) && /^(a|ab|ap|h|d)$/.test(id));
}

/** No change, and then each change of one option. */
export function variantsOf(signature: Signature, n: number): Values[] {
  const usual = valuesFor(signature, n);
  const changes = signature.params.flatMap(({ id, type, intent, array, letters = '' }): Values[] => {
    if (intent !== 'in' || array) return [];
    if (type === 'bool') return [{ [id]: false }];
    const isOther = (letter: string): boolean =>
      letter !== (usual[id] ?? letters[0]) && !LEFT_OUT.test(`${signature.name} ${id} ${letter}`);
    const others = [...letters].filter(isOther);
    const choices = id === 'nrhs' ? [1, n] : (CHOICES[id] ?? others);
    return choices.map((value) => ({ [id]: value }));
  });
  if (/^larf(1[fl])?$/.test(stemOf(signature))) changes.push({ v: count(2 * n, (i) => (i < 2 ? 1 : 0)) });
  return [{}, ...changes];
}
