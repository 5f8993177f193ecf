/** Runs the SVD in the arithmetic of a type, and casts its results. */
import { exponent, timesPowerOfTwo } from '../core/floats';
import { floatArithmetic } from './arithmetic';
import { Cast } from './cast';
import { integerArithmetic } from './cordic';
import { type Plan, datapathOf } from './datapath';
import { type Grid, allParts, mapGrid, partOf, tabulate } from './grid';
import { shifter } from './integers';
import { type Contents, type FixedMatrix, integersOf, matrixOf, valuesOf } from './matrix';
import { type Factors, type Schedule, twoSidedJacobi } from './two-sided';
import type { ResolvedType } from './type';

/** Factors that are still in the working format, and how a value and an element of a vector leave it. */
interface Computed<T> extends Factors<T> {
  zero: T;
  castValue(x: T, cast: Cast): bigint | number;
  castElement(x: T, cast: Cast): bigint | number;
}

export function decompose(a: Contents, type: ResolvedType, plan: Plan): Record<'U' | 'S' | 'V', FixedMatrix> {
  return plan.output.dataType === 'Fixed'
    ? publish(inIntegers(integersOf(a, type), type, plan), plan)
    : publish(inFloats(valuesOf(a, type), plan), plan);
}

function publish<T>(
  { u, s, v, zero, castValue, castElement }: Computed<T>,
  plan: Plan,
): Record<'U' | 'S' | 'V', FixedMatrix> {
  const { output, diagonalMatrix } = plan;
  const finish = (grid: Grid<T>, type: ResolvedType, put: typeof castValue): FixedMatrix => {
    const cast = new Cast(type);
    return matrixOf(
      mapGrid(grid, (x) => put(x, cast)),
      cast,
    );
  };
  const unit = { ...output, fractionLength: output.wordLength - 2 };
  const sigma = diagonalMatrix
    ? tabulate(u.cols, v.cols, false, (i, j) => (i === j ? s[i] : zero))
    : tabulate(s.length, 1, false, (i) => s[i]);
  return { U: finish(u, unit, castElement), S: finish(sigma, output, castValue), V: finish(v, unit, castElement) };
}

function scheduleOf<T>({ sweeps, ordering }: Plan, negligible: T): Schedule<T> {
  return sweeps === null ? { ordering, negligible } : { ordering, sweeps };
}

function inIntegers(a: Grid<bigint>, type: ResolvedType, plan: Plan): Computed<bigint> {
  const { output, covariance } = plan;
  const input = covariance ? gram(a, 0n, (sum, sign, x, y) => (sign > 0 ? sum + x * y : sum - x * y)) : a;
  const datapath = datapathOf({ rows: a.rows, cols: a.cols, isComplex: a.im !== null }, type, plan);
  const { guardBits, inputShift, fractionLength, precision } = datapath;

  const working = mapGrid(input, shifter(-inputShift, output.rounding));
  const toValue = shifter(fractionLength - output.fractionLength, output.rounding);
  const toElement = shifter(precision - (output.wordLength - 2), output.rounding);
  return {
    ...twoSidedJacobi(
      integerArithmetic(datapath, output.rounding),
      working,
      scheduleOf(plan, 1n << BigInt(guardBits - 6)),
      plan.full,
    ),
    zero: 0n,
    castValue: (x, cast) => cast.integer(toValue(x)),
    castElement: (x, cast) => cast.integer(toElement(x)),
  };
}

/** At a scale at which nothing on the way overflows. */
function inFloats(a: Grid<number>, plan: Plan): Computed<number> {
  const round = plan.output.dataType === 'single' ? Math.fround : Number;
  const k = exponent(allParts(a).reduce((largest, x) => Math.max(largest, Math.abs(x)), 0) || 1);
  const scaled = mapGrid(a, (x) => round(timesPowerOfTwo(x, -k)));
  const input = plan.covariance ? gram(scaled, 0, (sum, sign, x, y) => round(sum + sign * x * y)) : scaled;
  return {
    ...twoSidedJacobi(floatArithmetic(round), input, scheduleOf(plan, round === Math.fround ? 1e-8 : 1e-17), plan.full),
    zero: 0,
    castValue: (x, cast) => cast.number(timesPowerOfTwo(plan.covariance ? timesPowerOfTwo(x, k) : x, k)),
    castElement: (x, cast) => cast.number(x),
  };
}

/** A^H A. */
function gram<T>(a: Grid<T>, zero: T, addProduct: (sum: T, sign: number, x: T, y: T) => T): Grid<T> {
  return tabulate(a.cols, a.cols, a.im !== null, (i, j, name) => {
    let sum = zero;
    for (let k = 0; k < a.rows; k++) {
      sum = addProduct(sum, 1, partOf(a, k, i, 're'), partOf(a, k, j, name));
      if (a.im)
        sum = addProduct(
          sum,
          name === 're' ? 1 : -1,
          partOf(a, k, i, 'im'),
          partOf(a, k, j, name === 're' ? 'im' : 're'),
        );
    }
    return sum;
  });
}
