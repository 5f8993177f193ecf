/** x^|n| by repeated squaring. */
export function repeatedProduct<T>(x: T, n: number, one: T, times: (x: T, y: T) => T): T {
  let product = one;
  for (let rest = Math.abs(n); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) product = product === one ? x : times(product, x);
    if (rest > 1) x = times(x, x);
  }
  return product;
}
