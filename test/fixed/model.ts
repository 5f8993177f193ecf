/** docs/fixed-point-arithmetic.md, written out word for word. It shares no code with the library. */

const big = BigInt;
export const ceilLog2 = (n) => (n <= 1 ? 0 : (n - 1).toString(2).length);

function rounder(mode) {
  return (x, k) => {
    if (k <= 0) return x << big(-k);
    const down = x >> big(k);
    const [twiceRest, whole] = [2n * (x - (down << big(k))), 1n << big(k)];
    const up = {
      nearest: twiceRest >= whole,
      floor: false,
      convergent: twiceRest > whole || (twiceRest === whole && down % 2n !== 0n),
      zero: x < 0n && twiceRest > 0n,
    }[mode];
    return up ? down + 1n : down;
  };
}

/** Euler's series for the arctangents, and Newton's iteration for the root, with 100 spare bits. */
function constants(N, Z) {
  const one = 1n << big(Z + 100);
  const round = (x) => rounder('nearest')(x, 100);
  const atanOfInverse = (d) => {
    let sum = 0n;
    for (let n = 0n, term = (one * d) / (d * d + 1n); term > 0n; n++) {
      sum += term;
      term = (term * (2n * n + 2n)) / ((2n * n + 3n) * (d * d + 1n));
    }
    return sum;
  };
  const steps = Array.from({ length: N }, (_, i) => 1n << big(i));
  const square = steps.reduce((product, d) => (product * d * d) / (d * d + 1n), one * one);
  let root = one;
  for (let step = 0; step < 20; step++) root = (root + square / root) / 2n;
  return { PI: round(4n * atanOfInverse(1n)), ATAN: steps.map(atanOfInverse).map(round), K: round(root) };
}

/** Also checks the widths that the page gives to the registers. */
function cordic(P, N, R, D) {
  const Z = P + 10;
  const { PI, ATAN, K } = constants(N, Z);
  const step = (x, y, z, i, anticlockwise) =>
    anticlockwise
      ? [x - (y >> big(i)), y + (x >> big(i)), z - ATAN[i]]
      : [x + (y >> big(i)), y - (x >> big(i)), z + ATAN[i]];
  function angle(x, y) {
    if (x === 0n && y === 0n) return 0n;
    let z = 0n;
    if (x < 0n) [z, x, y] = [y < 0n ? -PI : PI, -x, -y];
    [x, y] = [x << 10n, y << 10n];
    for (let i = 0; i < N; i++) {
      [x, y, z] = step(x, y, z, i, y < 0n);
      fits(D + 13, x, y);
      fits(Z + 4, z);
    }
    return z;
  }
  function cossin(z) {
    let [x, y] = [K, 0n];
    if (z > PI >> 1n) [z, x] = [z - PI, -K];
    else if (z < -(PI >> 1n)) [z, x] = [z + PI, -K];
    for (let i = 0; i < N; i++) [x, y, z] = step(x, y, z, i, z >= 0n);
    return fits(P + 2, R(x, 10), R(y, 10));
  }
  return { angle, cossin };
}

function fits(bits, ...values) {
  for (const x of values) if (BigInt.asIntN(bits, x) !== x) throw new Error(`${x} needs more than ${bits} bits`);
  return values;
}

const table = (m, n, element) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => element(i, j)));
const adjoint = (a) => table(a[0].length, a.length, (i, j) => ({ re: a[j][i].re, im: -a[j][i].im }));
const row = (a, i) => a[i];
const column = (a, j) => a.map((elements) => elements[j]);

function stepsOf(n, schedule) {
  const pairs = table(n, n, (p, q) => [p, q])
    .flat()
    .filter(([p, q]) => p < q);
  if (schedule !== 'parallel') return pairs.map((pair) => [pair]);
  const t = n % 2 ? n : n - 1;
  return Array.from({ length: t }, (_, r) =>
    pairs.filter(([p, q]) => (q === t ? p === r : (p + q) % t === (2 * r) % t)),
  );
}

export function covarianceOf(a) {
  const product = (sum, x, y) => ({ re: sum.re + x.re * y.re + x.im * y.im, im: sum.im + x.re * y.im - x.im * y.re });
  return table(a[0].length, a[0].length, (i, j) => a.reduce((sum, r) => product(sum, r[i], r[j]), { re: 0n, im: 0n }));
}

/** Rows of `{ re, im }` in, and U, S and V out, before saturation. Without `iterations` it is `svd`. */
export function model(input, settings) {
  const { W, F, Ws, Fs, rounding, isComplex, iterations, full, schedule, B = 0 } = settings;
  const [m, n] = [input.length, input[0].length];
  if (m < n) {
    const { U, S, V } = model(adjoint(input), settings);
    return { U: V, S, V: U };
  }
  const G = settings.guardBits ?? 12 + ceilLog2(m);
  const E = Math.max(0, Fs - F);
  const P = Math.max(W + E, Ws) + G;
  const R = rounder(rounding);
  const D = P + B + ceilLog2(m) + 2;
  const limit = (1n << big(D - 1)) - 1n;
  const clamp = (x) => (x > limit ? limit : x < -limit ? -limit : x);
  const { angle, cossin } = cordic(P, settings.cordicSteps ?? P, R, D);
  const identity = (rows, cols) => table(rows, cols, (i, j) => ({ re: i === j ? 1n << big(P) : 0n, im: 0n }));
  let M = table(m, n, (i, j) => ({ re: input[i][j].re << big(E + G), im: input[i][j].im << big(E + G) }));

  const rotated = (x, y, [c, s]) => [R(c * x + s * y, P), R(c * y - s * x, P)].map(clamp);
  const rotation = (line, p, q) => (a, by) =>
    line(a, p).forEach((x, k) => {
      const y = line(a, q)[k];
      for (const part of ['re', 'im']) [x[part], y[part]] = rotated(x[part], y[part], by);
    });
  const turn = (line, p) => (a, by) => line(a, p).forEach((x) => ([x.re, x.im] = rotated(x.re, x.im, by)));

  const kept = [];
  let [L, V] = [];
  function act(line, action, z) {
    const by = cossin(z);
    action(M, by);
    // With the default guard bits, the limit is never reached.
    if (settings.guardBits === undefined) for (const x of M.flat()) fits(D, x.re + 2n, x.re - 2n, x.im + 2n, x.im - 2n);
    if (L) action(line === row ? L : V, by);
    else kept.push([action, by]);
  }
  function makeReal(line, i, j) {
    act(line, turn(line, line === row ? i : j), angle(M[i][j].re, M[i][j].im));
    M[i][j].im = 0n;
  }
  function annihilate(p, q) {
    act(row, rotation(row, p, q), angle(M[p][p].re, M[q][p].re));
    M[q][p].re = 0n;
  }

  if (m > n) {
    for (let p = 0; p < n; p++) {
      for (let q = p; q < m; q++) {
        if (isComplex) makeReal(row, q, p);
        if (q > p) annihilate(p, q);
      }
    }
    M = M.slice(0, n);
  }
  [L, V] = [identity(n, n), identity(n, n)];
  const isLarge = (x) => (x < 0n ? -x : x) > 1n << big(G - 6);
  const unfinished = () => M.some((r, i) => r.some((x, j) => i !== j && (isLarge(x.re) || isLarge(x.im))));
  for (let sweep = 0; iterations ? sweep < iterations : unfinished(); sweep++) {
    for (const pairs of stepsOf(n, schedule)) {
      const each = (operation) => pairs.forEach(([p, q], k) => operation(p, q, k));
      if (isComplex) {
        each((p) => makeReal(row, p, p));
        each((p, q) => makeReal(row, q, p));
        each(annihilate);
        each((p, q) => makeReal(column, p, q));
        each((p, q) => makeReal(row, q, q));
      }
      const [alpha, beta] = [[], []];
      each((p, q, k) => {
        const [a, b, c, d] = [M[p][p], M[p][q], M[q][p], M[q][q]].map((x) => x.re);
        [alpha[k], beta[k]] = [angle(a + d, c - b), angle(a - d, c + b)];
      });
      each((p, q, k) => act(row, rotation(row, p, q), (beta[k] + alpha[k]) >> 1n));
      each((p, q, k) => act(column, rotation(column, p, q), (beta[k] - alpha[k]) >> 1n));
      each((p, q) => (M[p][q].re = M[q][p].re = 0n));
    }
  }
  if (isComplex) for (let i = 0; i < n; i++) makeReal(row, i, i);

  const triplets = M.map((r, i) => {
    const sign = r[i].re < 0n ? -1n : 1n;
    return { value: sign * r[i].re, u: L[i].map((x) => ({ re: sign * x.re, im: -sign * x.im })), v: column(V, i) };
  }).sort((first, second) => Number(second.value - first.value));
  const U = identity(m, full ? m : n);
  triplets.forEach(({ u }, j) => u.forEach((x, i) => (U[i][j] = x)));
  for (const [action, [c, s]] of kept.reverse()) action(U, [c, -s]);

  const unit = (x) => (isComplex ? { re: R(x.re, P - Ws + 2), im: R(x.im, P - Ws + 2) } : R(x.re, P - Ws + 2));
  return {
    U: U.map((r) => r.map(unit)),
    S: triplets.map(({ value }) => [R(value, F + E + G - Fs)]),
    V: table(n, n, (i, j) => unit(triplets[j].v[i])),
  };
}
