import { type Band, bandedMatrix } from '../../core/band';
import { exponent, powerOfTwo, timesPowerOfTwo } from '../../core/floats';
import { SINGLE } from '../../core/precision';
import { routine } from '../../core/routine';
import { WIDTH, scalar } from '../../core/scalar';
import { SHORT_LOOP } from '../../core/tuning';
import type { Matrix, Vector } from '../../core/views';
import { diagonalsOf, liesByRows } from '../../kernels/copy';
import { scaleMatrix, scaleReal } from '../../kernels/vector';

type Storage = 'G' | 'L' | 'U' | 'H' | 'B' | 'Q' | 'Z';

/** Any number between 1/2 and 2, times 2^STEP or 2^-STEP, is normal. */
const STEP = SINGLE ? 125 : 1021;

/** A *= 2^k for any integer k: exact, except that a result outside the normal range is rounded, once. */
export function scaleByPowerOfTwo(a: Matrix, k: number): void {
  if (Math.abs(k) > STEP) scaleInSteps(a, representableFactors(1, k));
  else if (k !== 0) scaleMatrix(scalar(powerOfTwo(k)), liesByRows(a) ? a.transposed() : a);
}

/** A *= to / from, even where that quotient overflows or underflows. */
export function lascl(from: number, to: number, a: Matrix): void {
  scaleInSteps(a, factorsOfQuotient(to, from));
}

function scaleInSteps(a: Matrix, factors: number[]): void {
  if (liesByRows(a)) return scaleInSteps(a.transposed(), factors);
  for (let j = 0; j < a.cols; j++) scaleVectorInSteps(a.column(j), factors);
}

function scaleVectorInSteps(x: Vector, factors: number[]): void {
  for (const factor of factors) if (factor !== 1) scaleReal(factor, x);
}

function factorsOfQuotient(x: number, y: number): number[] {
  if (x === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return [x / y];
  const significand = timesPowerOfTwo(x, -exponent(x)) / timesPowerOfTwo(y, -exponent(y));
  return representableFactors(significand, exponent(x) - exponent(y));
}

/**
 * Normal numbers whose product is significand 2^k, for 1/2 < |significand| < 2. They all lie on one side of 1, so no
 * partial result overshoots, and the inexact one comes where the element is larger, so that it is not yet, or no
 * longer, subnormal.
 */
function representableFactors(significand: number, k: number): number[] {
  const sign = Math.sign(k);
  const factors = [];
  // Three steps cross the whole range.
  let rest = Math.min(Math.abs(k), 3 * STEP);
  for (; rest > STEP; rest -= STEP) factors.push(powerOfTwo(sign * STEP));
  factors.push(significand * powerOfTwo(sign * rest));
  return k < 0 ? factors.reverse() : factors;
}

function isBand(type: Storage): boolean {
  return type === 'B' || type === 'Q' || type === 'Z';
}

function storageRows(type: Storage, kl: number, ku: number, m: number): number {
  return type === 'Z' ? 2 * kl + ku + 1 : isBand(type) ? kl + 1 : m;
}

/** The matrix in an array. */
function storedBand(type: Storage, kl: number, ku: number, m: number, a: Matrix): Band {
  if (isBand(type))
    return bandedMatrix(type === 'Z' ? a.from(kl, 0) : a, m, type === 'Q' ? 0 : kl, type === 'B' ? 0 : ku);
  return diagonalsOf(a, type === 'U' ? 0 : type === 'H' ? 1 : m, type === 'L' ? 0 : a.cols);
}

function scaleStored(a: Band, factors: number[]): void {
  const { data } = a;
  for (const factor of factors) {
    for (let j = 0; factor !== 1 && j < a.cols; j++) {
      const end = a.at(a.end(j), j);
      let at = a.at(a.first(j), j);
      if (end - at > SHORT_LOOP * WIDTH) scaleReal(factor, a.column(j));
      else for (; at < end; at++) data[at] *= factor;
    }
  }
}

routine(
  { s: 'slascl', d: 'dlascl', c: 'clascl', z: 'zlascl' },
  'Multiplies a matrix by cto / cfrom. An element overflows or underflows only if its true value does.',
)
  .flag(
    'type',
    'GLUHBQZ',
    "A is full ('G'), lower ('L') or upper ('U') triangular, upper Hessenberg ('H'), the lower ('B') or upper ('Q') half of a symmetric band, or a band as gbtrf stores it ('Z').",
  )
  .integer('kl', 'Subdiagonals of a band, from 0 to m - 1. Not used for the other types.')
  .integer('ku', 'Superdiagonals of a band, from 0 to n - 1. Not used for the other types.')
  .real('cfrom', 'The divisor.')
  .require('cfrom', ({ cfrom }) => cfrom !== 0 && !Number.isNaN(cfrom), 'other than 0 and NaN')
  .real('cto', 'The multiplier.')
  .require('cto', ({ cto }) => !Number.isNaN(cto), 'other than NaN')
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A.')
  .require('n', ({ type, m, n }) => (type !== 'B' && type !== 'Q') || n === m, 'equal to m in a symmetric band')
  .require(
    'kl',
    ({ type, kl, m }) => !isBand(type) || (kl >= 0 && kl <= Math.max(m - 1, 0)),
    ({ m }) => `between 0 and ${Math.max(m - 1, 0)}`,
  )
  .require(
    'ku',
    ({ type, ku, n }) => !isBand(type) || (ku >= 0 && ku <= Math.max(n - 1, 0)),
    ({ n }) => `between 0 and ${Math.max(n - 1, 0)}`,
  )
  .require('ku', ({ type, kl, ku }) => (type !== 'B' && type !== 'Q') || ku === kl, 'equal to kl in a symmetric band')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ type, kl, ku, m, n }) => [storageRows(type, kl, ku, m), n],
    "A; afterwards scaled. It has n columns and m rows, but kl + 1 rows for 'B' and 'Q', and 2 kl + ku + 1 for 'Z'. A band has its diagonal in row 1 ('B'), ku + 1 ('Q') or kl + ku + 1 ('Z').",
    {
      partial: true,
    },
  )
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace()
  .runs(({ type, kl, ku, cfrom, cto, m, a }) =>
    scaleStored(storedBand(type, kl, ku, m, a), factorsOfQuotient(cto, cfrom)),
  );
