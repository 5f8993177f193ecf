/** Arguments as a Fortran caller stores them, laid out so that a stray read or write shows. */
import assert from 'node:assert/strict';
import { zeros } from './matrix';

/** As one float or as half a double, a quiet NaN that no arithmetic produces. */
const MARK = 0x7ffc0de5;

const bitsOf = (data) => new Int32Array(data.buffer, data.byteOffset, data.byteLength / 4);

/** An array of `length` elements, all NaN. */
export function nanArray(precision, length) {
  const data = new precision.Array(precision.width * length);
  bitsOf(data).fill(MARK);
  return data;
}

/** The matrix in a column-major, interleaved array. */
export function readMatrix(precision, data, rows, cols, ld = rows) {
  const a = zeros(rows, cols);
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      const at = precision.width * (i + j * ld);
      a.re[i + j * rows] = data[at];
      if (precision.complex) a.im[i + j * rows] = data[at + 1];
    }
  }
  return a;
}

/** A column-major array of the least legal length, with NaN in the `padding` rows between its columns. */
class StoredMatrix {
  #precision;
  #original;

  constructor(precision, rows, cols, padding, entries) {
    this.#precision = precision;
    this.rows = rows;
    this.cols = cols;
    this.ld = Math.max(1, rows) + padding;
    this.data = nanArray(precision, cols === 0 ? 0 : this.ld * (cols - 1) + rows);
    for (let j = 0; entries && j < cols; j++) {
      for (let i = 0; i < rows; i++) {
        const at = precision.width * (i + j * this.ld);
        this.data[at] = entries.re[i + j * rows];
        if (precision.complex) this.data[at + 1] = entries.im[i + j * rows];
      }
    }
    this.#original = bitsOf(this.data).slice();
  }

  /** The matrix as it is now. Fails if the padding has changed. */
  read() {
    this.expectUnchanged((i) => i >= this.rows);
    return readMatrix(this.#precision, this.data, this.rows, this.cols, this.ld);
  }

  /** Fails unless the elements for which `where(i, j)` holds, by default all, have kept their bits. */
  expectUnchanged(where = () => true) {
    const bits = bitsOf(this.data);
    const wordsPerElement = (this.#precision.width * this.data.BYTES_PER_ELEMENT) / 4;
    for (let word = 0; word < bits.length; word++) {
      if (bits[word] === this.#original[word]) continue;
      const element = Math.floor(word / wordsPerElement);
      const [i, j] = [element % this.ld, Math.floor(element / this.ld)];
      if (where(i, j)) assert.fail(`element (${i}, ${j}) of a ${this.rows} x ${this.cols} array was overwritten`);
    }
  }
}

/** Stores an input: pass `.data` and `.ld`, then `.read()` the result. A column serves as a vector. */
export const store = (precision, a, padding = 0) => new StoredMatrix(precision, a.rows, a.cols, padding, a);

/** Room for an output, all NaN. */
export const allocate = (precision, rows, cols = 1, padding = 0) => new StoredMatrix(precision, rows, cols, padding);
