/**
 * A small legal call of any routine, made from its signature: every dimension is ORDER, every array has room to spare,
 * and every job is asked for. A new routine for which these guesses are illegal gets a line in BY_ROUTINE.
 */
import * as lapack from 'lapack-ts';
import { seededRandom } from '../support/random.js';
import { isInfo } from '../support/signatures.js';

export const ORDER = 3;
const PADDING = 2;
export const LD = ORDER + PADDING;
const ELEMENTS = 40;
/** Fills outputs and integer padding. */
const BLANK = -777;

const BY_NAME = { jobu: 'U', jobv: 'V', jobq: 'Q', transb: 'N', tola: 1e-6, tolb: 1e-6 };

const SWEEPS = { eps: 1e-7, tol: 1e-6, nsweep: 200 };

/** By the name without its precision, or the whole name. */
const BY_ROUTINE = {
  // A band of ORDER diagonals, so that its array has ORDER rows like any other.
  gbmv: { kl: 1, ku: ORDER - 2 },
  ...Object.fromEntries(['sbmv', 'hbmv', 'tbmv', 'tbsv'].map((base) => [base, { k: ORDER - 1 }])),
  lasrt: { id: 'D' },
  laswp: { k1: 1, incx: 1 },
  tgsja: { k: 0 },
  gesvd: { jobu: 'A', jobvt: 'A' },
  gesvdx: { jobu: 'V', jobvt: 'V' },
  gsvj0: SWEEPS,
  gsvj1: { ...SWEEPS, n1: 1 },
  gejsv: { jobr: 'R' },
  lsame: { ca: 'A', cb: 'a' },
  ilaenv: { ispec: 1, name: 'DGEQRF', opts: ' ' },
};

/** The arrays of a job that excludes the sample's. */
const OF_ANOTHER_JOB = { bdsdc: ['q', 'iq'] };

/** The jobs that read an `inout` array which the sample's only write; null if no job does. */
const READ_BY = { gesvj: { v: { jobv: 'A' }, work: { jobu: 'C' }, rwork: { jobu: 'C' }, cwork: null } };

const STORAGE = { int: Int32Array, f32: Float32Array, c64: Float32Array, f64: Float64Array, c128: Float64Array };

export const widthOf = ({ type }) => (type === 'c64' || type === 'c128' ? 2 : 1);
/** Arrays, and the scalars that are passed in one. */
export const isStored = ({ array, intent }) => array || intent !== 'in';
export const isWorkSize = ({ name }) => /^l[cir]?work$/.test(name);
/** LDWORK belongs to an array that is never referenced. */
export const isLeadingDimension = (param) => param?.type === 'int' && /^ld(?!work)/.test(param.name);
export const isIncrement = (param) => param?.type === 'int' && param.name.startsWith('inc');

export const isOfAnotherJob = (signature, { name }) => OF_ANOTHER_JOB[signature.name.slice(1)]?.includes(name) ?? false;

/** The changes to the sample with which a call reads an array, or null if it never does. */
export function jobsReading(signature, { name, intent }) {
  const { [name]: jobs = {} } = READ_BY[signature.name.slice(1)] ?? {};
  return intent === 'out' ? null : jobs;
}

/** The rows of the matrix that a leading dimension belongs to. Z holds two vectors in each column. */
export const rowsUnder = (ld) => (ld?.name === 'ldz' ? 2 * ORDER : ORDER);
const valueOf = (ld) => rowsUnder(ld) + PADDING;
/** The elements from the first to the last of a sample matrix, by the parameter that follows it. */
export const spanBefore = (next) => valueOf(next) * (ORDER - 1) + rowsUnder(next);

function scalarFor(param, random) {
  if (param.name in BY_NAME) return BY_NAME[param.name];
  if (param.type === 'char' || param.type === 'text') return /'(\w)'/.exec(param.doc)?.[1];
  if (param.type === 'bool') return true;
  if (param.type === 'int')
    return isWorkSize(param) ? 1000 : isLeadingDimension(param) ? valueOf(param) : isIncrement(param) ? 2 : ORDER;
  return widthOf(param) === 2 ? { re: 2 + random(), im: random() } : 2 + random();
}

/** Whether element i lies between the columns of a matrix, or in the gaps of a stride. */
export function isPadding(param, next, i) {
  if (!param.array || param.type === 'int') return false;
  return isLeadingDimension(next) ? i % valueOf(next) >= rowsUnder(next) : isIncrement(next) && i % 2 === 1;
}

function arrayFor(param, next, random) {
  const width = widthOf(param);
  return STORAGE[param.type].from({ length: width * (param.array ? ELEMENTS : 1) }, (_, at) => {
    const i = Math.floor(at / width);
    if (param.intent === 'out') return BLANK;
    if (param.type === 'int') return ((i + 1) % ORDER) + 1;
    return isPadding(param, next, i) ? NaN : 1 + random();
  });
}

/** Fresh arguments by name, in order; the same ones each time. */
export function sampleArguments({ name, params }) {
  const random = seededRandom(1);
  const entries = params.map((param, i) => [
    param.name,
    isStored(param) ? arrayFor(param, params[i + 1], random) : scalarFor(param, random),
  ]);
  return { ...Object.fromEntries(entries), ...(BY_ROUTINE[name] ?? BY_ROUTINE[name.slice(1)]) };
}

export const call = ({ name, params }, args) => lapack[name](...params.map((param) => args[param.name]));

/** The numbers in each array other than INFO, by name. */
export function contents({ params }, args) {
  const stored = params.filter((param) => isStored(param) && !isInfo(param));
  return Object.fromEntries(stored.map(({ name }) => [name, args[name] && Array.from(args[name])]));
}

/** All that a call gives: its value, and the contents of its arrays afterwards. */
export function outcome(signature, args = sampleArguments(signature)) {
  return { result: call(signature, args), arrays: contents(signature, args) };
}
