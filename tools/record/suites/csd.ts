/** The CS decomposition and its reductions, whose angles and reflectors are the reference's. */
import { type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision } from '../reference';
import { SEED } from '../triangular';

const M = 9;
const tolerance = 2000;

export function record(precision: Precision): object[] {
  const { prefix, complex } = precision;
  const x = matrixSource(precision, SEED, 'uniform')(M, M, {
    structure: 'dense',
    spectrum: 'geometric',
    condition: 1,
    norm: 1,
  });
  const start = prefix + (complex ? 'un' : 'or');
  /** The blocks of the matrix that x holds by columns, or by rows. */
  const blocks = (p: number, q: number, trans = 'N'): Record<string, Value> => {
    const from = (i: number, j: number): Value => x.slice((complex ? 2 : 1) * (trans === 'N' ? i + j * M : j + i * M));
    const strides = { ldx11: M, ldx12: M, ldx21: M, ldx22: M };
    return { m: M, p, q, x11: from(0, 0), x12: from(0, q), x21: from(p, 0), x22: from(p, q), ...strides };
  };
  const reduced = ['theta', 'phi', 'taup1', 'taup2', 'tauq1'];
  const jobs = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', ldu1: M, ldu2: M, ldv1t: M, ldv2t: M };
  const partitions = [
    [4, 3],
    [3, 4],
    [6, 5],
    [4, 6],
  ];
  return [
    ...['ND', 'NO', 'TD'].map(([trans, signs]) =>
      recordCall(
        `${start}bdb`,
        { trans, signs, ...blocks(4, 3, trans) },
        { compare: [...reduced, 'tauq2'], tolerance },
      ),
    ),
    ...partitions.flatMap(([p, q], i) => [
      recordCall(`${start}bdb${i + 1}`, blocks(p, q), { compare: reduced, tolerance }),
      recordCall(`${start}csd2by1`, { ...jobs, ...blocks(p, q) }, { compare: ['theta'] }),
      recordCall(`${start}csd`, { ...jobs, trans: 'N', signs: 'D', ...blocks(p, q) }, { compare: ['theta'] }),
    ]),
  ];
}
