/** Random calls of a BLAS routine: its sizes and options are enumerated or shrunk, and the rest follows from a seed. */
import * as lapack from 'lapack-ts';
import { anySeed, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { Operand, banded, dense, packed, strided } from './operand';

/** NaN betrays a stray read, but survives a stray update with its bits, which a number does not. */
const FILLERS = [NaN, NaN, -(2 ** 20)];

const ARENA_BYTES = 2 ** 24;
let [arena, left] = [null, 0];

function copyToArena(data) {
  if (data.byteLength > left) [arena, left] = [lapack.createArena(ARENA_BYTES), ARENA_BYTES];
  left -= data.byteLength;
  const copy = arena[`float${8 * data.BYTES_PER_ELEMENT}`](data.length);
  copy.set(data);
  return copy;
}

class Trial {
  /** The latest call, for the message of a failure. */
  description = '';

  constructor(precision, seed) {
    this.precision = precision;
    this.random = seededRandom(seed);
    this.home = this.pick(['typed', 'typed', 'plain', 'arena', 'arena', 'mixed']);
    this.filler = this.pick(FILLERS);
  }

  pick(choices) {
    return choices[Math.floor(((this.random() + 1) / 2) * choices.length)];
  }

  /** The same numbers in the kind of array that this trial uses. */
  housed(data) {
    const home = this.home === 'mixed' ? this.pick(['typed', 'plain', 'arena', 'arena', 'arena']) : this.home;
    return home === 'plain' ? Array.from(data) : home === 'arena' ? copyToArena(data) : data;
  }

  matrix(rows, cols = 1) {
    return randomMatrix(this.precision, this.random, rows, cols);
  }

  /** A factor that is neither 0 nor 1, though its real part may be. */
  generalFactor({ real = false } = {}) {
    const [re, im] = [this.random(), this.random()].map(this.precision.round);
    if (real || !this.precision.complex) return this.pick([re, re, re, -1]);
    return this.pick([{ re, im }, { re, im }, { re: 0, im }, { re: 1, im }, re, -1]);
  }

  /** Often 0 or 1, which have paths of their own. */
  factor(kind) {
    return this.pick([0, 1, null, null, null]) ?? this.generalFactor(kind);
  }

  #padding() {
    return this.pick([0, 0, 1, 3]);
  }

  dense(a, contents) {
    return new Operand(this, a, dense(a, this.#padding()), contents);
  }

  banded(a, below, above, contents) {
    return new Operand(this, a, banded(a, this.#padding(), below, above), contents);
  }

  packed(a, uplo, contents) {
    return new Operand(this, a, packed(a, uplo), contents);
  }

  vector(x, contents, inc = this.pick([1, 1, 1, -1, 2, -3])) {
    return new Operand(this, x, strided(x, inc), contents);
  }

  /** Calls a routine, where an operand stands for two arguments. Operands other than `outputs` must keep their bits. */
  call(name, args, ...outputs) {
    const spread = (show) => args.flatMap((arg) => (arg instanceof Operand ? [show(arg), ...arg.layout.follows] : arg));
    this.description = `${name} ${JSON.stringify(spread(() => this.home))}`;
    const result = lapack[name](...spread(({ data }) => data));
    for (const arg of args) if (arg instanceof Operand && !outputs.includes(arg)) arg.expectUnchanged();
    return result;
  }
}

/** Every way to choose one letter per option: `{ uplo: 'UL' }` gives `[{ uplo: 'U' }, { uplo: 'L' }]`. */
export const combinations = (options) =>
  Object.entries(options).reduce(
    (all, [name, letters]) => all.flatMap((chosen) => [...letters].map((letter) => ({ ...chosen, [name]: letter }))),
    [{}],
  );

/** Runs `check(trial, values)` on each of `cases`. */
export function forEachCase(precision, seed, cases, check) {
  cases.forEach((values, index) => {
    const trial = new Trial(precision, seed + index);
    try {
      check(trial, values);
    } catch (error) {
      error.message += `\nin ${trial.description}`;
      throw error;
    }
  });
}

/** Runs `check(trial, values)` on `runs` draws of `fields`, each with every combination of `options`. */
export function forAllCalls(precision, runs, options, fields, check) {
  forAll(precision, runs, { ...fields, seed: anySeed }, ({ seed, ...drawn }) => {
    const cases = combinations(options).map((letters) => ({ ...letters, ...drawn }));
    forEachCase(precision, seed, cases, check);
  });
}
