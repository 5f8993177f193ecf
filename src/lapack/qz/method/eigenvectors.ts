/** Eigenvectors of a generalized Schur form (S, P), by back substitution in beta S - alpha P. */
import { normalize } from '../../../aux/scaling/method/safe-range';
import { gemm } from '../../../blas/level3/gemm';
import { exponent, timesPowerOfTwo } from '../../../core/floats';
import { ULP, complex } from '../../../core/precision';
import { realPart } from '../../../core/real-parts';
import { ONE, ZERO, abs1, div, mul, mulReal, re, scalar, sub } from '../../../core/scalar';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy, fill } from '../../../kernels/copy';
import { allFinite } from '../../../kernels/norms';
import { axpyColumns, scaleReal } from '../../../kernels/vector';
import type { Complex } from '../../../types';
import { blockBefore, blockFrom, flipped } from '../../schur/method/blocks';
import { normalizeLargest } from '../../schur/method/normalization';
import { solveOne, solveShiftedBlock } from '../../schur/method/small-systems';
import { TRIANGLE_BLOCK } from '../tuning';
import { quotientsAt } from './eigenvalues';
import { type Pair, rowsOfBlocks } from './pencil';

/** A step of the substitution can grow a vector by about 1 / ulp, which from this size is far from overflow. */
const LARGE = 1e12;

/**
 * S and P, each divided by its largest element, and an eigenvalue whose larger part is near 1. No element of
 * beta S - alpha P is then large, and a pivot may be raised to one ulp.
 */
class Substitution {
  private readonly s: Matrix;
  private readonly p: Matrix;
  private readonly exponentS: number;
  private readonly exponentP: number;
  private alpha: Complex = { re: 0, im: 0 };
  private beta = 0;

  /** For left vectors the form is reflected in its antidiagonal and conjugated, which makes them right ones. */
  constructor(
    private readonly form: Pair,
    private readonly isLeft: boolean,
  ) {
    this.s = isLeft ? flipped(form.a) : clone(form.a);
    this.p = isLeft ? flipped(form.b) : clone(form.b);
    this.exponentS = normalize(this.s);
    this.exponentP = normalize(this.p);
  }

  /** The vector of the block at row j. A real x has two columns for the parts of a complex one. */
  solve(j: number, x: Matrix): void {
    const { s } = this;
    const size = x.cols;
    this.takeEigenvalue(j);
    if (this.isLeft) j = s.rows - j - size;
    fill(x, ZERO);
    if (size === 2) this.solveOwnBlock(j, x);
    else x.set(j, 0, ONE);
    this.eliminate(j, size, x);
    for (let end = j; end > 0;) {
      const rows = blockBefore(s, end);
      end -= rows;
      const largest = this.divideByBlock(end, rows, x);
      if (largest > LARGE) for (let k = 0; k < size; k++) scaleReal(1 / largest, x.column(k));
      this.eliminate(end, rows, x);
    }
  }

  /** From the form itself, since scaling may have flushed a tiny eigenvalue's two parts. */
  private takeEigenvalue(j: number): void {
    const [quotient] = quotientsAt(this.form, j);
    const sizeAlpha = Math.max(Math.abs(quotient.re), Math.abs(quotient.im));
    const ofAlpha = sizeAlpha === 0 ? -Infinity : exponent(sizeAlpha) - this.exponentS;
    const ofBeta = quotient.beta === 0 ? -Infinity : exponent(quotient.beta) - this.exponentP;
    const scaled = (x: number, k: number): number => x && timesPowerOfTwo(x, -k - Math.max(ofAlpha, ofBeta));
    const sign = this.isLeft ? -1 : 1;
    this.alpha = { re: scaled(quotient.re, this.exponentS), im: sign * scaled(quotient.im, this.exponentS) };
    this.beta = scaled(quotient.beta, this.exponentP);
  }

  /** The null vector of the singular 2 x 2 block from its larger row, with 1 for its larger element. */
  private solveOwnBlock(j: number, x: Matrix): void {
    const entry = (i: number, k: number): Complex => {
      const p = re(this.p.get(j + i, j + k));
      return { re: this.beta * re(this.s.get(j + i, j + k)) - this.alpha.re * p, im: -this.alpha.im * p };
    };
    const size = (i: number, k: number): number => complex(abs1)(entry(i, k));
    const row = size(0, 0) + size(0, 1) > size(1, 0) + size(1, 1) ? 0 : 1;
    // Where the two elements are alike, the lower row decides, which gives the reference's phase.
    const judge = Math.max(size(row, 0), size(row, 1)) > 2 * Math.min(size(row, 0), size(row, 1)) ? row : 1;
    const one = size(judge, 0) >= size(judge, 1) ? 1 : 0;
    x.set(j + one, 0, ONE);
    if (size(row, 1 - one) === 0) return;
    const other = complex(div)(entry(row, one), entry(row, 1 - one));
    x.set(j + 1 - one, 0, scalar(-other.re));
    x.set(j + 1 - one, 1, scalar(-other.im));
  }

  /** Solves for the elements from j on that belong to one block, and returns their size. */
  private divideByBlock(j: number, rows: number, x: Matrix): number {
    const { s, p, alpha, beta } = this;
    if (rows === 1 && x.cols === 1) {
      const pivot = sub(mulReal(s.get(j, j), beta), mul(scalar(alpha.re, alpha.im), p.get(j, j)));
      x.set(j, 0, solveOne(ULP, pivot, x.get(j, 0)).x1);
      return abs1(x.get(j, 0));
    }
    const block = realPart(s.block(j, j, rows, rows));
    const part = realPart(x.sliceRows(j, j + rows));
    const d1 = re(p.get(j, j));
    const d2 = re(p.get(j + rows - 1, j + rows - 1));
    return x.cols === 2
      ? complex(solveShiftedBlock)(ULP, beta, block, d1, d2, part, alpha, part).xnorm
      : solveShiftedBlock(ULP, beta, block, d1, d2, part, scalar(alpha.re), part).xnorm;
  }

  /** Takes the elements from j on, which are known, out of the equations above them. */
  private eliminate(j: number, rows: number, x: Matrix): void {
    const { s, p, alpha, beta } = this;
    for (let k = j; k < j + rows && j > 0; k++) {
      const known = x.get(k, 0);
      axpyColumns(j, mulReal(known, -beta), s, k, x, 0);
      if (x.cols === 1) axpyColumns(j, mul(scalar(alpha.re, alpha.im), known), p, k, x, 0);
      else {
        const [knownRe, knownIm] = [re(known), re(x.get(k, 1))];
        axpyColumns(j, scalar(alpha.re * knownRe - alpha.im * knownIm), p, k, x, 0);
        axpyColumns(j, scalar(-beta * knownIm), s, k, x, 1);
        axpyColumns(j, scalar(alpha.re * knownIm + alpha.im * knownRe), p, k, x, 1);
      }
    }
  }
}

/** The vectors of the blocks that start at the given rows, one after another, before normalization. */
export function solveForVectors(form: Pair, side: 'L' | 'R', blocks: number[], vectors: Matrix): void {
  // The scale of every pivot depends on the norms.
  if (!allFinite(form.a) || !allFinite(form.b)) {
    return fill(vectors.sliceColumns(0, rowsOfBlocks(form.a, blocks)), scalar(NaN, NaN));
  }
  const start = mark();
  const substitution = new Substitution(form, side === 'L');
  const room = scratchMatrix(form.a.rows, 2);
  let column = 0;
  for (const j of blocks) {
    const x = room.sliceColumns(0, blockFrom(form.a, j));
    substitution.solve(j, x);
    copy(side === 'L' ? x.reversedRows() : x, vectors.sliceColumns(column, column + x.cols));
    column += x.cols;
  }
  release(start);
}

/** V = V X for all the vectors X of a form, which are triangular but for their blocks. */
export function transformVectors(x: Matrix, side: 'L' | 'R', v: Matrix): void {
  const start = mark();
  const n = x.rows;
  const basis = clone(v);
  for (let j = 0; j < n; j += TRIANGLE_BLOCK) {
    const end = Math.min(n, j + TRIANGLE_BLOCK);
    const [top, bottom] = side === 'L' ? [Math.max(0, j - 1), n] : [0, Math.min(n, end + 1)];
    gemm(ONE, basis.sliceColumns(top, bottom), x.block(top, j, bottom - top, end - j), ZERO, v.sliceColumns(j, end));
  }
  release(start);
}

/** Scales each vector so that its largest |re| + |im| is 1. */
export function normalizeVectors(a: Matrix, blocks: number[], vectors: Matrix): void {
  let column = 0;
  for (const j of blocks) {
    const order = blockFrom(a, j);
    normalizeLargest(vectors.sliceColumns(column, column + order));
    column += order;
  }
}
