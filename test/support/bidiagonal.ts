/** Runs the bidiagonal SVD routines. A bidiagonal matrix is `{ uplo, d, e }`, and a result `{ s, u, vt }`. */
import assert from 'node:assert/strict';
import { expandCompactForm } from './compact-form';
import { block, identity, tabulate, transpose } from './matrix';
import { realOf } from './precisions';
import { allocate, nanArray, store } from './storage';
import { pass, selectionArguments } from './svd';

const isUpper = ({ uplo }) => /^u/i.test(uplo);

export function dense(b) {
  const upper = tabulate(b.d.length, b.d.length, (i, j) => (j === i ? b.d[i] : j === i + 1 ? b.e[i] : 0));
  return isUpper(b) ? upper : transpose(upper);
}

export const mapElements = (b, f) => ({ ...b, d: b.d.map((x) => f(x)), e: b.e.map((x) => f(x)) });

const arrays = (precision, { d, e }) => [d, e].map((x) => realOf(precision).Array.from(x));
const call = (precision, name, ...values) => assert.equal(precision.routines[name](...values), 0, `INFO of ${name}`);

/** Calls bdsqr on those of the matrices `vt`, `u` and `c` that are given, and returns them with S. */
export function runBdsqr(precision, b, { vt, u, c, padding = [0, 0, 0] } = {}) {
  const [d, e] = arrays(precision, b);
  const stored = [vt, u, c].map((x, i) => x && store(precision, x, padding[i]));
  const sizes = [d.length, vt?.cols ?? 0, u?.rows ?? 0, c?.cols ?? 0];
  call(precision, 'bdsqr', b.uplo, ...sizes, d, e, ...stored.flatMap(pass), nanArray(realOf(precision), 0));
  assert(!e.some((x) => x !== 0), 'E is not zero');
  return { s: d, vt: stored[0]?.read(), u: stored[1]?.read(), c: stored[2]?.read() };
}

/** LDQ and LDIQ of LAPACK's manual. Up to a leaf's 25 rows its logarithm is taken as 0. */
function compactSizes(n) {
  const depth = Math.max(0, Math.trunc(Math.log2(n / 26)));
  return [n * (11 + 2 * 25 + 8 * depth), n * (3 + 3 * depth)];
}

export function runBdsdc(precision, b, compq, padding = [0, 0]) {
  const [d, e] = arrays(precision, b);
  const n = d.length;
  const [u, vt] = padding.map((rows) => (compq === 'I' ? allocate(precision, n, n, rows) : undefined));
  const [ldq, ldiq] = compactSizes(n);
  const [q, iq] = compq === 'P' ? [nanArray(precision, ldq), new Int32Array(ldiq).fill(-1)] : [null, null];
  const work = [nanArray(precision, 0), new Int32Array(0)];
  call(precision, 'bdsdc', b.uplo, compq, n, d, e, ...pass(u), ...pass(vt), q, iq, ...work);
  if (compq !== 'P') return { s: d, u: u?.read(), vt: vt?.read() };
  const sides = expandCompactForm(n, q, iq);
  const [left, right] = isUpper(b) ? [sides.u, sides.v] : [sides.v, sides.u];
  return { s: d, u: left, vt: transpose(right) };
}

/** `select` is that of `runSvd`. */
export function runBdsvdx(precision, b, jobz, select = { range: 'A' }, padding = 0) {
  const [d, e] = arrays(precision, b);
  const n = d.length;
  const { bounds, room } = selectionArguments(select, n);
  const s = allocate(precision, room);
  const z = jobz === 'V' ? allocate(precision, 2 * n, room, padding) : undefined;
  const [found, iwork] = [1, room].map((length) => new Int32Array(length).fill(-1));
  const outputs = [found, s.data, ...pass(z), nanArray(precision, 0), iwork];
  call(precision, 'bdsvdx', b.uplo, jobz, select.range, n, d, e, ...bounds, ...outputs);
  assert.deepEqual([d, e], arrays(precision, b), 'D and E have changed');

  const [ns] = found;
  s.expectUnchanged((i) => i >= ns);
  if (!z) return { s: s.data.slice(0, ns) };
  z.expectUnchanged((_, j) => j >= ns);
  assert.deepEqual(iwork.slice(0, ns), new Int32Array(ns), 'IWORK');
  const both = z.read();
  return { s: s.data.slice(0, ns), u: block(both, 0, 0, n, ns), vt: transpose(block(both, n, 0, n, ns)) };
}

const identities = ({ d }) => ({ u: identity(d.length), vt: identity(d.length) });

/** Every way to all the values of B. `relative` marks those that promise high relative accuracy. */
const METHODS = [
  { title: 'bdsqr', relative: true, complex: true, run: (precision, b) => runBdsqr(precision, b, identities(b)) },
  { title: 'bdsqr without vectors', relative: true, complex: true, run: runBdsqr },
  ...[...'IPN'].map((compq) => ({
    title: `bdsdc '${compq}'`,
    relative: compq === 'N',
    run: (precision, b) => runBdsdc(precision, b, compq),
  })),
  ...[...'VN'].map((jobz) => ({
    title: `bdsvdx '${jobz}'`,
    relative: true,
    run: (precision, b) => runBdsvdx(precision, b, jobz),
  })),
];

export const methodsOf = (precision) => METHODS.filter(({ complex }) => complex || !precision.complex);
