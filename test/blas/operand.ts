/** The storage schemes of BLAS, and an array in one of them that notices stray reads and writes. */
import assert from 'node:assert/strict';
import { zeros } from '../support/matrix';
import { nanArray } from '../support/storage';

// A layout has a `length` in elements, the offset `at(i, j)` of an entry, and the argument that follows the array.

export function dense({ rows, cols }, padding) {
  const ld = Math.max(1, rows) + padding;
  return { length: cols === 0 ? 0 : ld * (cols - 1) + rows, at: (i, j) => i + j * ld, follows: [ld] };
}

export function banded({ cols }, padding, below, above) {
  const { length, at, follows } = dense({ rows: below + above + 1, cols }, padding);
  return { length, at: (i, j) => at(above + i - j, j), follows };
}

export function packed({ cols: n }, uplo) {
  const at = uplo === 'U' ? (i, j) => i + (j * (j + 1)) / 2 : (i, j) => i + j * n - (j * (j + 1)) / 2;
  return { length: (n * (n + 1)) / 2, at, follows: [] };
}

export function strided({ rows: n }, inc) {
  const span = (n - 1) * Math.abs(inc);
  return { length: n === 0 ? 0 : span + 1, at: (i) => (inc < 0 ? span : 0) + i * inc, follows: [inc] };
}

export const everywhere = () => true;
/** What a zero factor multiplies is not read. */
export const readUnlessZero = (factor, part = everywhere) => ({ reads: factor === 0 ? () => false : part });

const wordsOf = (data) => new Int32Array(data.buffer, data.byteOffset, data.byteLength / 4);

/**
 * Stores the entries of A that the routine `reads`, by default its whole `part`, and `filler` everywhere else.
 * With `realDiagonal`, the imaginary parts of the diagonal are filler too.
 */
export class Operand {
  constructor(trial, a, layout, { part = everywhere, reads = part, realDiagonal = false } = {}) {
    const { precision, filler } = trial;
    Object.assign(this, { precision, layout, part, rows: a.rows, cols: a.cols });
    const data = nanArray(precision, layout.length);
    if (!Number.isNaN(filler)) data.fill(filler);
    this.#visit(reads, (at, entry, onDiagonal) => {
      data[at] = a.re[entry];
      if (precision.complex && !(realDiagonal && onDiagonal)) data[at + 1] = a.im[entry];
    });
    this.data = trial.housed(data);
    this.original = this.data.slice();
  }

  #visit(where, action) {
    const { rows, cols, layout, precision } = this;
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++) if (where(i, j)) action(precision.width * layout.at(i, j), i + j * rows, i === j);
    }
  }

  /** The part as it is now, with zeros around it. Fails if anything else has changed. */
  read() {
    const { data, precision } = this;
    const a = zeros(this.rows, this.cols);
    const written = new Uint8Array(data.length);
    this.#visit(this.part, (at, entry) => {
      a.re[entry] = data[at];
      if (precision.complex) a.im[entry] = data[at + 1];
      written[at] = written[at + precision.width - 1] = 1;
    });
    this.expectUnchanged(written);
    if (Array.isArray(data)) assert.deepEqual(data, data.map(precision.round), 'a result is not rounded');
    return a;
  }

  /** Fails unless every number that `written` does not mark has kept its bits. */
  expectUnchanged(written) {
    const { data, original } = this;
    assert.equal(data.length, original.length, 'an array has grown');
    const [now, before] = Array.isArray(data) ? [data, original] : [wordsOf(data), wordsOf(original)];
    for (let word = 0; word < now.length; word++) {
      if (Object.is(now[word], before[word])) continue;
      const at = Math.floor((word * data.length) / now.length);
      if (!written?.[at]) assert.fail(`number ${at} of a ${this.rows} x ${this.cols} operand was overwritten`);
    }
  }
}
