/** The helpers of core/scalar that become operators, and so cost nothing even before the engine optimizes their caller. */
import { type Target, isComplex } from '../../src/core/declaration/targets';

export interface Expansion {
  write(...operands: string[]): string;
  /** From this position on, operands are not evaluated exactly once. The call stays if one of them does anything. */
  looseFrom?: number;
}

const same: Expansion = { write: (x) => x };
const operator = (sign: string): Expansion => ({ write: (x, y) => `${x} ${sign} ${y}` });
const magnitude: Expansion = { write: (x) => `Math.abs(${x})` };

const IN_REAL: Record<string, Expansion> = {
  scalar: { ...same, looseFrom: 1 },
  re: same,
  conj: same,
  im: { write: () => '0', looseFrom: 0 },
  neg: { write: (x) => `-${x}` },
  add: operator('+'),
  sub: operator('-'),
  mul: operator('*'),
  mulReal: operator('*'),
  div: operator('/'),
  divReal: operator('/'),
  abs: magnitude,
  abs1: magnitude,
  isZero: { write: (x) => `${x} === 0` },
  isOne: { write: (x) => `${x} === 1` },
};

const IN_COMPLEX: Record<string, Expansion> = {
  scalar: { write: (re, im = '0') => `{ re: ${re}, im: ${im} }` },
  re: { write: (x) => `${x}.re` },
  im: { write: (x) => `${x}.im` },
  isZero: { write: (x) => `${x}.re === 0 && ${x}.im === 0`, looseFrom: 0 },
  isOne: { write: (x) => `${x}.re === 1 && ${x}.im === 0`, looseFrom: 0 },
};

export function expansionOf(name: string, target: Target): Expansion | undefined {
  const table = isComplex(target) ? IN_COMPLEX : IN_REAL;
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
