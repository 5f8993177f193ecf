/** The page of `npm run demo`, used as a visitor would. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { root } from '../support/packed';
import { seededRandom } from '../support/random';
import { WITH_TYPESCRIPT } from '../support/manual';
import { launchChromium } from './chromium';

let server, address, browser, page, errors;

beforeAll(async () => {
  browser = await launchChromium();
  const options = { cwd: root, env: { ...process.env, PORT: '0' }, stdio: ['pipe', 'pipe', 'inherit'] };
  server = spawn(process.execPath, [...WITH_TYPESCRIPT, 'examples/low-rank/serve.ts'], options);
  const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  expect(String(greeting)).toContain('http://127.0.0.1:');
  [address] = String(greeting).match(/http:\S+/);
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(address);
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const settled = () => page.waitForSelector('main[aria-busy=false]');
const text = (id) => page.textContent(`#${id}`);
const keptWidth = () => page.$eval('#plot .kept', (bars) => bars.getBBox().width);
const box = (id) => page.locator(`#${id}`).boundingBox();
const shownPixels = (id = 'picture') =>
  page.$eval(`#${id}`, (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data);

async function slideTo(rank) {
  await page.getByRole('slider').fill(String(rank));
  await settled();
}

/** The bytes of a PNG file with the given RGBA pixels, or all of one colour. */
function png(width, height, content) {
  return page.evaluate(
    async ([width, height, content]) => {
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      if (typeof content === 'string') Object.assign(pen, { fillStyle: content }).fillRect(0, 0, width, height);
      else pen.putImageData(new globalThis.ImageData(content, width), 0, 0);
      return new Uint8Array(await (await pen.canvas.convertToBlob()).arrayBuffer());
    },
    [width, height, content],
  );
}

/** Drops files, given by name and content, one after the other without a pause. */
async function drop(files) {
  await page.$eval(
    '#picture',
    (target, files) => {
      for (const [name, content] of Object.entries(files)) {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        for (const type of ['dragover', 'drop']) {
          const unhandled = target.dispatchEvent(
            new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }),
          );
          if (unhandled) throw new Error(`${type} was left to the browser, which would leave the page`);
        }
      }
    },
    files,
  );
  await settled();
}

const distance = (a, b) => Math.sqrt(a.reduce((sum, x, i) => (i % 4 === 3 ? sum : sum + (x - b[i]) ** 2), 0));

test('starts with both pictures, the plot and the time taken', async () => {
  expect(await text('caption')).toBe('Sunset, 512 × 384');
  expect(await text('shown')).toBe('20 of 384');
  expect(await text('svd-time')).toMatch(/^[1-9]\d* ms$/);
  expect(await text('backend')).toBe('wasm-simd');
  expect(new Set(await shownPixels()).size).toBeGreaterThan(100);
  expect(await page.locator('figcaption').allTextContents()).toEqual([
    'Original Sunset, 512 × 384',
    'Approximation of rank 20',
    expect.stringContaining('layer'),
  ]);
  expect(distance(await shownPixels(), await shownPixels('original'))).toBeGreaterThan(1000);
  expect(await page.locator('#plot .title').allTextContents()).toEqual(['Layer', 'Singular value / largest']);
  expect(await text('saving')).toMatch(/1,920 .* 589,824, .* up to 307 /);
  const [original, picture] = await Promise.all(['original', 'picture'].map(box));
  expect(picture.y).toBe(original.y);
  expect(picture.x).toBeGreaterThan(original.x + original.width);
});

test('fits 320 pixels, with a slider of full width right under the picture, and buttons for single steps', async () => {
  await page.setViewportSize({ width: 320, height: 568 });
  await drop({ [`${'long'.repeat(30)}.png`]: await png(40, 30, 'red') });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const [picture, slider] = await Promise.all(['picture', 'rank'].map(box));
  expect(slider.width).toBe(picture.width);
  expect(Math.abs(slider.y - picture.y - picture.height)).toBeLessThan(20);
  for (const name of ['One more', 'One more', 'One less']) await page.getByRole('button', { name }).click();
  await settled();
  expect(await text('shown')).toBe('21 of 30');
});

test('after Back, the slider and the picture agree', async () => {
  await slideTo(1);
  await page.goto('about:blank');
  await page.goBack();
  await settled();
  expect(await text('shown')).toBe(`${await page.inputValue('#rank')} of 384`);
});

test('a picture of low rank does not change the rank of the next', async () => {
  await drop({ 'dot.png': await png(1, 1, 'red') });
  await drop({ 'photo.png': await png(40, 30, 'red') });
  expect([await text('shown'), await page.inputValue('#rank')]).toEqual(['20 of 30', '20']);
});

test('a dropped picture comes closer with the rank, by the error that is shown, and is exact at full rank', async () => {
  const [width, height] = [60, 48];
  const random = seededRandom(1);
  // Far from black and white, so that no approximation is clipped.
  const original = new Uint8ClampedArray(4 * width * height).map((_, i) => (i % 4 === 3 ? 255 : 128 + 60 * random()));
  const norm = distance(original, new Uint8Array(original.length));
  await drop({ 'noise.png': await png(width, height, original) });
  expect(await text('caption')).toBe('noise.png, 60 × 48');

  let last = { error: Infinity, width: 0 };
  for (const rank of [1, 5, 15, 35, height]) {
    await slideTo(rank);
    const now = { error: (100 * distance(await shownPixels(), original)) / norm, width: await keptWidth() };
    expect(await text('shown')).toBe(`${rank} of ${height}`);
    expect(parseFloat(await text('error'))).toBeCloseTo(now.error, 1);
    expect(now.error).toBeLessThan(last.error);
    expect(now.width).toBeGreaterThan(last.width);
    last = now;
  }
  expect([await shownPixels(), await shownPixels('original')]).toEqual([original, original]);
});

test('a large picture that is picked is scaled down', async () => {
  const buffer = Buffer.from(await png(3000, 1500, 'rgb(10 120 200)'));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('pick a file').click()]);
  await chooser.setFiles({ name: 'large.png', mimeType: 'image/png', buffer });
  await settled();
  expect(await text('caption')).toBe('large.png, 512 × 256');
  expect([...(await shownPixels()).slice(-4)]).toEqual([10, 120, 200, 255]);
});

test.each([
  ['black', 8, 8, '8 × 8', '8 of 8', [0, 0, 0, 255]],
  ['transparent', 1, 1, '1 × 1', '1 of 1', [255, 255, 255, 255]],
  ['red', 1, 2000, '1 × 512, stretched to be seen', '3 of 3', [255, 0, 0, 255]],
  ['red', 10000, 20, '512 × 20, stretched to be seen', '20 of 20', [255, 0, 0, 255]],
])('shows a %s picture of %i x %i', async (colour, width, height, size, rank, pixel) => {
  await drop({ 'flat.png': await png(width, height, colour) });
  expect(await Promise.all(['caption', 'shown', 'error'].map(text))).toEqual([`flat.png, ${size}`, rank, '0.00%']);
  expect([...(await shownPixels()).slice(-4)]).toEqual(pixel);
  const shown = await box('picture');
  expect(Math.min(shown.width, shown.height)).toBeGreaterThan(50);
  expect(await page.$eval('#picture', (canvas) => getComputedStyle(canvas).imageRendering)).toBe('pixelated');
});

test.each([
  ['white', 255, 0x33],
  ['black', 0, 255],
])('%s on transparent gets a background that shows it', async (_, level, background) => {
  await drop({ 'logo.png': await png(2, 1, Uint8ClampedArray.of(level, level, level, 255, 0, 0, 0, 0)) });
  const pixels = await shownPixels();
  expect([pixels[0], pixels[4]]).toEqual([level, background]);
});

test('a file that is no image gets a message, and the page goes on', async () => {
  await drop({ 'notes.png': 'Only text.' });
  expect(await page.getByRole('alert').textContent()).toMatch(/^notes\.png is not an image/);
  await slideTo(3);
  expect(await text('shown')).toBe('3 of 384');

  await drop({ 'first.txt': 'Only text.', 'blue.png': await png(4, 4, 'blue') });
  expect(await Promise.all(['caption', 'message'].map(text))).toEqual(['blue.png, 4 × 4', '']);
});

test('a bad file drops neither the file nor the rank that wait with it', async () => {
  const file = await png(16, 16, 'green');
  await drop({ 'a.png': file, 'b.png': file, 'bad.txt': 'Only text.' });
  expect(await text('caption')).toBe('b.png, 16 × 16');
  expect(await text('message')).toMatch(/^bad\.txt is not an image/);

  await page.evaluate(() => {
    const slider = document.getElementById('rank');
    for (const value of [2, 7]) Object.assign(slider, { value }).dispatchEvent(new Event('input'));
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Only text.'], 'worse.txt'));
    document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await settled();
  expect(await text('shown')).toBe('7 of 16');
});

test('the failure of the worker stays in view when a file is picked', async () => {
  await page.route('**/worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body: 'not a script' }));
  await page.reload();
  await settled();
  await drop({ 'blue.png': await png(4, 4, 'blue') });
  expect(await text('message')).toMatch(/^The worker could not run/);
  errors = errors.filter((error) => !/Unexpected identifier/.test(error));
});

test('of the requests that come while the worker is busy, only the last is computed', async () => {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    globalThis.sent = [];
    Worker.prototype.postMessage = function (request) {
      globalThis.sent.push(request.file?.name ?? request.rank);
      postMessage.call(this, request);
    };
    const slider = document.getElementById('rank');
    for (let rank = 1; rank <= 200; rank++) Object.assign(slider, { value: rank }).dispatchEvent(new Event('input'));
  });
  await settled();
  expect(await text('shown')).toBe('200 of 384');

  const file = await png(16, 16, 'green');
  await drop({ 'a.png': file, 'b.png': file, 'c.png': file });
  expect(await text('caption')).toBe('c.png, 16 × 16');
  expect(await page.evaluate(() => globalThis.sent)).toEqual([1, 200, 'a.png', 'c.png']);
});
