/** The packed package in Chromium. The browser computes, and the arithmetic of test/support judges here. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkGsvd } from '../support/gsvd';
import { get } from '../support/matrix';
import { Project } from '../support/packed';
import { d, z } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, nanArray, readMatrix, store } from '../support/storage';
import { checkSvd, expectValues, pass } from '../support/svd';
import { launchChromium } from './chromium';

const SITES = [
  { site: 'plain', backend: 'wasm-simd', headers: {} },
  {
    site: 'isolated',
    backend: 'wasm-simd',
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
  {
    site: 'wasm-allowed',
    backend: 'wasm-simd',
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" },
  },
  { site: 'wasm-forbidden', backend: 'js', headers: { 'Content-Security-Policy': "default-src 'self'" } },
];
const PAGE = '<!doctype html><script type="module" src="client.js"></script>';

let project, server, browser;

beforeAll(async () => {
  browser = await launchChromium();
  project = new Project();
  project.install(project.pack().tarball);
  project.linkPeers();
  const script = await project.bundle(readFileSync(new URL('client.ts', import.meta.url), 'utf8'), { minify: true });

  server = createServer(({ url }, response) => {
    const [, name, file] = url.split('/');
    const [type, body] = file ? ['text/javascript', script] : ['text/html', PAGE];
    const headers = SITES.find(({ site }) => site === name)?.headers;
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  project?.remove();
});

const places = SITES.flatMap((site) => ['main thread', 'worker'].map((thread) => ({ ...site, thread })));

describe.each(places)('$site page, $thread', ({ site, backend, thread }) => {
  const inWorker = thread === 'worker';
  let page;

  const act = (...request) => page.evaluate((args) => globalThis.act(...args), [request, inWorker]);

  /** Calls a routine in the browser as if it were here: its arrays get the results. */
  async function call(name, ...args) {
    const after = await act('call', name, ...args);
    args.forEach((argument, i) => ArrayBuffer.isView(argument) && argument.set(after.args[i]));
    return after.result;
  }

  async function checkZggsvd3(seed) {
    const [m, p, n] = [45, 30, 38];
    const random = seededRandom(seed);
    const pair = [m, p].map((rows) => randomMatrix(z, random, rows, n));
    const inputs = pair.map((matrix) => store(z, matrix, 1));
    const factors = [m, p, n].map((order) => allocate(z, order, order, 2));
    const [k, l, iwork] = [1, 1, n].map((length) => new Int32Array(length));
    const [alpha, beta, work, rwork] = [n, n, 2, 2 * n].map((length) => nanArray(d, length));
    const problem = [...'UVQ', m, n, p, k, l, ...inputs.flatMap(pass), alpha, beta, ...factors.flatMap(pass)];
    expect(await call('zggsvd3', ...problem, work, -1, rwork, iwork)).toBe(0);
    expect(await call('zggsvd3', ...problem, work, work[0], rwork, iwork)).toBe(0);

    expect([k[0], l[0]]).toEqual([n - p, p]);
    const [a, b, u, v, q] = [...inputs, ...factors].map((stored) => stored.read());
    checkGsvd(z, ...pair, { k: k[0], l: l[0], alpha, beta, iwork, a, b, u, v, q });
  }

  beforeAll(async () => {
    page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${server.address().port}/${site}/`);
    expect(errors).toEqual([]);
  });

  afterAll(() => page.close());

  test(`runs on ${backend}, in one thread`, async () => {
    const isolated = site === 'isolated';
    expect(await act('surroundings')).toEqual({ worker: inWorker, isolated, sharedArrayBuffer: isolated });
    await call('configure', { threads: 4 });
    expect(await call('runtimeInfo')).toMatchObject({ backend, threads: 1 });
  });

  test('zggsvd3', () => checkZggsvd3(1));

  test('svd', async () => {
    const [m, n] = [130, 90];
    const a = randomMatrix(d, seededRandom(2), m, n);
    const rows = Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => get(a, i, j).re));
    const { u, s, vt } = await act('svd', rows);
    expect(s).toHaveLength(n);
    checkSvd(d, a, { s, u: readMatrix(d, u, m, n), vt: readMatrix(d, vt, n, n) });
  });

  test('a problem that outgrows the heap, and a small one after it', async () => {
    const [m, n] = [60_000, 40];
    const random = seededRandom(3);
    const [x, y] = [m, n].map((length) => Float64Array.from({ length }, random));
    expect(await act('heapBytes')).toBeLessThan(8 * m * n);
    const { info, s } = await act('valuesOfProduct', x, y);
    expect(info).toBe(0);
    const norm = (vector) => Math.sqrt(vector.reduce((sum, element) => sum + element ** 2, 0));
    expectValues(d, s, [norm(x) * norm(y), ...Array(n - 1).fill(0)], Math.sqrt(m));

    if (backend === 'js') expect(await act('heapBytes')).toBe(0);
    else expect(await act('heapBytes')).toBeGreaterThan(8 * m * n);
    expect(await call('runtimeInfo')).toMatchObject({ backend });
    await checkZggsvd3(4);
  });

  test('zggsvd3 without fused multiply-add', async () => {
    await call('configure', { fma: false });
    expect(await call('runtimeInfo')).toMatchObject({ backend, fma: false });
    await checkZggsvd3(5);
  });
});
