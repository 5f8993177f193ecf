import { rounded } from '../core/precision';
import { COMPLEX, type Scalar, im, re, scalar } from '../core/scalar';

/**
 * The caller's SELECT as an algorithm sees it. `answers` outlasts a restart of the heap, so that no question is asked
 * twice.
 */
export function remembering(
  select: (...values: Scalar[]) => unknown,
  answers: boolean[],
): (valueRe: number, valueIm: number, beta?: Scalar) => boolean {
  const stored = (x: number, y = 0): Scalar => scalar(rounded(x), rounded(y));
  let next = 0;
  return (valueRe, valueIm, beta) => {
    const values = COMPLEX ? [stored(valueRe, valueIm)] : [stored(valueRe), stored(valueIm)];
    if (beta !== undefined) values.push(stored(re(beta), im(beta)));
    return (answers[next++] ??= Boolean(select(...values)));
  };
}
