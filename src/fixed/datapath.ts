/** The widths of the integer SVD, which the model and the hardware share. */
import { ceilLog2 } from './integers';
import type { Ordering } from './ordering';
import type { ResolvedType } from './type';

export interface Plan {
  /** The type of S. U and V have the same word, with two integer bits. */
  output: ResolvedType;
  /** Null for as many as it takes. */
  sweeps: number | null;
  ordering: Ordering;
  covariance: boolean;
  full: boolean;
  diagonalMatrix: boolean;
  guardBits?: number;
  cordicSteps?: number;
}

export interface Shape {
  rows: number;
  cols: number;
  isComplex: boolean;
}

export interface Datapath {
  guardBits: number;
  /** How far the input is shifted up, and the fraction length that it then has. */
  inputShift: number;
  fractionLength: number;
  /** The fraction bits of cosines, sines and singular vectors. */
  precision: number;
  cordicSteps: number;
  /** The word of the working matrices. */
  width: number;
}

export function datapathOf({ rows, cols, isComplex }: Shape, type: ResolvedType, plan: Plan): Datapath {
  const { output, covariance } = plan;
  const [word, fraction] = [type.wordLength, type.fractionLength].map((bits) => (covariance ? 2 * bits : bits));
  const orderBits = ceilLog2(Math.max(covariance ? 1 : rows, cols, 1));
  const sumBits = covariance ? ceilLog2(Math.max(isComplex ? 2 * rows : rows, 1)) : 0;
  const { guardBits = 12 + orderBits } = plan;
  const widening = Math.max(0, output.fractionLength - fraction);
  const precision = Math.max(word + widening, output.wordLength) + guardBits;
  return {
    guardBits,
    inputShift: widening + guardBits,
    fractionLength: fraction + widening + guardBits,
    precision,
    cordicSteps: plan.cordicSteps ?? precision,
    width: precision + sumBits + orderBits + 2,
  };
}
