import { isComplexType, isSingleType, type Parameter } from '../../../src/core/declaration/signature';
import { random, zeros } from '../data';
import { library, load, signatureNamed } from '../library';
import type { RoutineCase } from '../routine-case';
import { OURS, type Case, type Contender, type Suite } from '../suite';
import { LARGE_BUFFER, LENGTHS, NEAR_STDLIB, tightLoop } from '../tight-loop';

/** All that stdlib has, besides rotg. */
const ROUTINES = `sasum dasum scasum dzasum saxpy daxpy caxpy zaxpy scopy dcopy ccopy zcopy sdot ddot dsdot sdsdot
  isamax idamax snrm2 dnrm2 scnrm2 dznrm2 srot drot csrot zdrot srotm drotm sscal dscal cscal zscal csscal zdscal
  sswap dswap cswap zswap`.split(/\s+/);

/** Every factor has modulus 1 and every 2 x 2 matrix is orthogonal. */
function argument({ name, type, array }: Parameter, n: number, seed: number): ReturnType<RoutineCase['args']>[string] {
  const prefix = isComplexType(type) ? (isSingleType(type) ? 'c' : 'z') : isSingleType(type) ? 's' : 'd';
  if (name.endsWith('param')) return zeros(prefix, 5).map((_, i) => [-1, 0.6, -0.8, 0.8, 0.6][i]);
  if (array) return random(prefix, n, seed);
  if (isComplexType(type)) return { re: 0.6, im: 0.8 };
  return { n, incx: 1, incy: 1, c: 0.6, s: 0.8 }[name] ?? -1;
}

function vectorCase(routine: string, n: number, buffer?: number): Case {
  return tightLoop(n, {
    routine,
    size: `n = ${n}`,
    buffer,
    args: () =>
      Object.fromEntries(signatureNamed(routine).params.map((param, i) => [param.name, argument(param, n, i)])),
  });
}

/** stdlib's rotg takes numbers and fills one array, so each side has a loop of its own. */
function rotgCase(prefix: 's' | 'd'): Case {
  const name = `${prefix}rotg`;
  const calls = 20_000;
  const contender = (column: string, routine: unknown, call: string): Contender => {
    const out = zeros(prefix, 4);
    const pieces = [0, 1, 2, 3].map((i) => out.subarray(i));
    const loop = new Function('rotg, out, a, b, c, s', `for (let i = 0; i < ${calls}; i++) { ${call} } // ${name}`);
    return {
      column,
      run() {
        const start = performance.now();
        loop(routine, out, ...pieces);
        return (performance.now() - start) / 1000 / calls;
      },
      answer: () => [...out],
    };
  };
  return {
    name,
    tolerance: prefix === 's' ? 1e-6 : 1e-14,
    target: NEAR_STDLIB,
    contenders: () => [
      contender(OURS, library[name], 'a[0] = i; b[0] = -9000; rotg(a, b, c, s);'),
      contender('stdlib', load(`@stdlib/blas/base/${name}/lib/assign.js`), 'rotg(i, -9000, out, 1, 0);'),
    ],
  };
}

export default {
  title: 'Level-1 BLAS in a tight loop',
  statistic: 'best',
  cases: [
    ...ROUTINES.flatMap((routine) => LENGTHS.map((n) => vectorCase(routine, n))),
    ...['daxpy', 'zaxpy'].map((routine) => vectorCase(routine, 8, LARGE_BUFFER)),
    rotgCase('s'),
    rotgCase('d'),
  ],
} satisfies Suite;
