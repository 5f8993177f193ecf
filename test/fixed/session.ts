/** Drives the model of a core, and keeps the trace of its ports. */
import { fromStoredIntegers, jacobiSvd, jacobiSvdHdl } from 'lapack-ts/fixed';
import { expect } from 'vitest';
import { seededRandom } from '../support/random';
import { sample } from './support';

const slotOf = (wordLength) => 8 * Math.ceil(wordLength / 8);

function beatsOf(matrix) {
  const slot = slotOf(matrix.wordLength);
  const word = (x) => BigInt.asUintN(slot, x);
  return matrix
    .storedIntegers()
    .flat()
    .map((x) => (typeof x === 'bigint' ? word(x) : word(x.re) + (word(x.im) << BigInt(slot))));
}

export class Session {
  trace = [];
  random = seededRandom(5);

  constructor(options) {
    const { rows, cols, type, complex = false, ...svdOptions } = options;
    Object.assign(this, { rows, cols, type, complex, svdOptions, hdl: jacobiSvdHdl(options) });
    this.model = this.hdl.model();
    this.inBits = (complex ? 2 : 1) * slotOf(type.wordLength);
    this.outBits = (complex ? 2 : 1) * slotOf(type.wordLength * (options.preprocess === 'covariance' ? 2 : 1));
  }

  integer(bits) {
    let x = 0n;
    for (let filled = 0; filled < bits; filled += 16) x = (x << 16n) + BigInt(Math.floor(32768 * (this.random() + 1)));
    return BigInt.asIntN(bits, x);
  }

  matrix(kind) {
    const { rows, cols, complex, type } = this;
    const least = -(1n << BigInt(type.wordLength - 1));
    const small = () => this.integer(Math.max(2, type.wordLength - 3));
    const part = {
      random: small,
      deficient: small,
      zero: () => 0n,
      least: () => least,
      saturated: () => (this.random() < 0 ? least : -least - 1n),
    }[kind];
    const elements = sample(rows, cols, complex, part);
    return fromStoredIntegers(kind === 'deficient' ? elements.map(() => elements[0]) : elements, type);
  }

  clock(inputs) {
    const outputs = this.model.clock(inputs);
    this.trace.push({ ...inputs, ...outputs });
    return outputs;
  }

  /**
   * Offers the matrices without waiting for results, and expects those of jacobiSvd after the latency. Each side stalls in
   * a share of the cycles. With `resetAt`, a reset ends the run in that cycle.
   */
  run(matrices, { stalls = 0, resetAt = Infinity } = {}) {
    const input = matrices.flatMap(beatsOf);
    const expected = matrices.flatMap((A) => {
      const { S, U, V } = jacobiSvd(A, this.svdOptions);
      return [S, U, V].flatMap(beatsOf).map((data, at, all) => [data, at === all.length - 1]);
    });
    const received = [];
    const goes = () => Math.abs(this.random()) >= stalls;
    const patience = matrices.length * this.hdl.latency + 100 * (input.length + expected.length);
    let [sent, isOffered, takenAt] = [0, false, null];
    for (let cycle = 0; received.length < expected.length && cycle < patience; cycle++) {
      isOffered ||= sent < input.length && goes();
      const inputs = {
        aresetn: cycle !== resetAt,
        s_axis_tvalid: isOffered,
        s_axis_tdata: isOffered ? input[sent] : BigInt(cycle % 256),
        m_axis_tready: goes(),
      };
      const outputs = this.clock(inputs);
      if (cycle === resetAt) return;
      if (outputs.m_axis_tvalid && takenAt !== null) {
        expect(cycle - takenAt).toBe(this.hdl.latency);
        takenAt = null;
      }
      if (outputs.m_axis_tvalid && inputs.m_axis_tready) received.push([outputs.m_axis_tdata, outputs.m_axis_tlast]);
      if (isOffered && outputs.s_axis_tready) {
        isOffered = false;
        if (++sent % (this.rows * this.cols) === 0) takenAt = cycle;
      }
    }
    expect(received).toEqual(expected);
  }
}
