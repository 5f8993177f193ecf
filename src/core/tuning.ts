/** Block sizes and crossover points, chosen by `npm run bench`. */
import { REAL_BYTES } from './precision';
import { WIDTH } from './scalar';

/** gemm's block of A: four columns of B this deep stay in the level-1 cache, and the packed block in level 2. */
export const GEMM_DEPTH: number = 2048 / (REAL_BYTES * WIDTH);
export const GEMM_ROWS: number = 96 / WIDTH;
/** Columns of B that gemm copies at a time, when it cannot read them where they lie. */
export const GEMM_COLUMNS = 1024;

/** Columns that a sequence of row operations visits at a time, so that their cache lines last from row to row. */
export const ROW_SWEEP_COLUMNS = 32;

/** Rows of a triangle that a rank update computes at a time. Half of their square is computed in vain. */
export const TRIANGLE_ROWS = 32;
/** The order from which a triangular product or solve is split in two around a gemm. */
export const TRIANGLE_LEAF = 16;
/** Right-hand sides, or their elements, up to which a triangular solve takes one after another. */
export const FEW_COLUMNS = 4;
export const FEW_ELEMENTS = 256;

/** Steps in a panel of the bidiagonal reduction, and the columns from which panels pay. */
export const BIDIAGONAL_BLOCK = 16;
export const BIDIAGONAL_CROSSOVER = 64;
/** Singular vectors up to which one kernel applies the reflectors of that reduction to them, one by one. */
export const UNBLOCKED_COLUMNS = 64;
/** The rows per column from which an SVD starts with QR. */
export const TALL = 1.6;
/** Sweeps of full length that wait to be applied together. */
export const QUEUED_SWEEPS = 48;
/** The order, and the rows of vectors, up to which one kernel does the whole QR iteration of a bidiagonal matrix. */
export const ITERATION_LEAF = 40;
/** Singular vectors that a merge of divide and conquer forms at a time. */
export const MERGE_COLUMNS = 256;

/** The order of the triangles up to which the Jacobi method is the faster GSVD. */
export const GSVD_CROSSOVER = 8;
/** Columns of the reduction's two-sided product, and bytes of the rows of rotation sweeps, that make one thread's task. */
export const TWO_SIDED_COLUMNS = 64;
export const SWEEP_TASK_BYTES = 256;

/** Up to this many elements, a matrix is updated faster by a plain loop than through the kernels' set-up. */
export const TINY_MATRIX = 64;
/** Up to this many steps, each of which multiplies a vector by four reals, a product costs less than packing for it would. */
export const TINY_PRODUCT = 100;
/** The order of a triangle times the reals of B, up to which one kernel multiplies or solves with it. */
export const TINY_TRIANGLE = 2048;
/** Up to this many rows, reflectors are made and applied faster by one kernel than by the loops for long vectors. */
export const SHORT_REFLECTOR = 64;
/** Up to this many elements, a loop that only moves or sums them costs no more than a call into WebAssembly. */
export const SHORT_LOOP = 16;
