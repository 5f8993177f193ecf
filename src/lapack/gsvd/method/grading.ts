/** Tells when the values of a pair may have digits that the CS decomposition cannot find. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { exponent } from '../../../core/floats';
import { mark, release } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { largestPart } from '../../../kernels/norms';

/** Against the Jacobi method, the CS decomposition loses at most about the spread of the grading. */
const GRADED_SPREAD = 100;

/** A scaling of columns that A and B share changes neither the values nor their accuracy, so it is left out. */
export function isGraded(a: Matrix, b: Matrix): boolean {
  const [ofA, ofB] = [columnSizes(a), columnSizes(b)];
  // The cap keeps a quotient by a subnormal size finite.
  const quotients = (x: number[], y: number[]): number[] =>
    x.map((size, j) => (y[j] === 0 ? 0 : Math.min(size / y[j], 1e300)));
  return (
    spread(balancedRowSizes(a, ofA)) * spread(quotients(ofA, ofB)) > GRADED_SPREAD ||
    spread(balancedRowSizes(b, ofB)) * spread(quotients(ofB, ofA)) > GRADED_SPREAD
  );
}

/** The largest size over the least that is not zero. */
function spread(sizes: number[]): number {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return sizes.reduce((most, size) => (size > 0 ? Math.max(most, largest / size) : most), 1);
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
