/** Tells when the Jacobi method may find digits of small values that the CS decomposition cannot. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { exponent } from '../../../core/floats';
import { ULP } from '../../../core/precision';
import { mark, release } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { largestPart } from '../../../kernels/norms';

// Against the Jacobi method, the CS decomposition loses at most about the smaller of two factors: the spread of the
// grading, and the reciprocal of the least cosine or sine. These limits keep the measured loss under two digits.
const GRADED_SPREAD = 300;
const DELICATE = 3e-3;

/** The nonzero sizes of a matrix's rows and columns, as fractions of the largest. */
interface Sizes {
  rows: number[];
  columns: number[];
}

export interface Grading {
  a: Sizes;
  b: Sizes;
}

/** A scaling of columns that A and B share changes neither the values nor their accuracy, so it is left out. */
export function gradingOf(a: Matrix, b: Matrix): Grading {
  const [ofA, ofB] = [columnSizes(a), columnSizes(b)];
  // The cap keeps a quotient by a subnormal size finite.
  const quotients = (x: number[], y: number[]): number[] =>
    x.map((size, j) => (y[j] === 0 ? 0 : Math.min(size / y[j], 1e300)));
  return {
    a: { rows: fractions(balancedRowSizes(a, ofA)), columns: fractions(quotients(ofA, ofB)) },
    b: { rows: fractions(balancedRowSizes(b, ofB)), columns: fractions(quotients(ofB, ofA)) },
  };
}

/** For decreasing cosines and increasing sines, which follow k infinite values. */
export function hasDelicateValues({ a, b }: Grading, k: number, cosines: number[], sines: number[]): boolean {
  return (isGraded(a) && leastMeaningfulCosine(a, k, cosines) < DELICATE) || (isGraded(b) && sines[0] < DELICATE);
}

/** If even the large rows and columns of A are dependent, its least cosines are rounding errors with either method. */
function leastMeaningfulCosine({ rows, columns }: Sizes, k: number, cosines: number[]): number {
  const countLarge = (sizes: number[]): number => sizes.filter((size) => size * size * GRADED_SPREAD > 1).length;
  const large = Math.min(countLarge(rows), countLarge(columns)) - k;
  const dependent = cosines.some((cosine, i) => i < large && cosine < 4 * ULP);
  const noise = dependent ? 16 * cosines.length * ULP : 0;
  return least(cosines.filter((cosine) => cosine >= noise));
}

function isGraded({ rows, columns }: Sizes): boolean {
  return least(rows) * least(columns) * GRADED_SPREAD < 1;
}

function least(numbers: number[]): number {
  return numbers.reduce((smallest, x) => Math.min(smallest, x), 1);
}

function fractions(sizes: number[]): number[] {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return sizes.filter((size) => size > 0).map((size) => size / largest);
}

function columnSizes(x: Matrix): number[] {
  return Array.from({ length: x.cols }, (_, j) => largestPart(x.column(j)));
}

/** The sizes of the rows once every column has size about 1. */
function balancedRowSizes(x: Matrix, columns: number[]): number[] {
  const start = mark();
  const balanced = clone(x);
  columns.forEach((size, j) => {
    if (size > 0) scaleByPowerOfTwo(balanced.column(j).asColumn(), -exponent(size));
  });
  const sizes = columnSizes(balanced.transposed());
  release(start);
  return sizes;
}
