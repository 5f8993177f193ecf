/** Passes the user's wishes to the worker, and shows its answers. */
import { plot } from './plot';
import type { Approximation } from './worker';

const element = (id: string) => document.getElementById(id)!;
const [main, message] = ['main', 'message'].map(element);
const [slider, picker] = ['rank', 'file'].map(element) as HTMLInputElement[];
const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });

/** The shape of a frame, and the most oblong one in which a picture is shown. */
const FRAME = 4 / 3;
const MOST_OBLONG = 6;
/** A picture with a side shorter than this is enlarged so much that its pixels should show as squares. */
const FEW_PIXELS = 128;

/** The rank that the user chose, which a small picture may not have. */
let wanted = slider.valueAsNumber;
// The worker has one request at a time. Of the files that come meanwhile it gets the last, or if that is bad, the one before.
const files: File[] = [];
let newest: File | undefined;
let running: { file?: File; earlier: File[] } | null = null;
let isDue = false;
let hasFailed = false;

function request() {
  isDue = !hasFailed;
  if (!running) sendNext();
}

function sendNext() {
  running = isDue ? { file: files.pop(), earlier: files.splice(0) } : null;
  isDue = false;
  main.ariaBusy = String(running !== null);
  if (running) worker.postMessage({ file: running.file, rank: wanted });
}

function choose(rank: number) {
  slider.valueAsNumber = rank;
  wanted = slider.valueAsNumber;
  request();
}

function open(file?: File) {
  if (hasFailed) return;
  message.textContent = file ? '' : 'That is not a file. Save the image first, then drop it here.';
  if (!file) return;
  files.push((newest = file));
  request();
}

function fail(reason: string) {
  hasFailed = true;
  message.textContent = `${reason} Reload the page to try again.`;
  main.ariaBusy = 'false';
}

function draw(id: string, picture: ImageData, shape: number) {
  const { width, height } = picture;
  const canvas = Object.assign(element(id) as HTMLCanvasElement, { width, height });
  canvas.getContext('2d')!.putImageData(picture, 0, 0);
  Object.assign(canvas.style, {
    width: `${100 * Math.min(1, shape / FRAME)}%`,
    height: `${100 * Math.min(1, FRAME / shape)}%`,
    imageRendering: Math.min(width, height) < FEW_PIXELS ? 'pixelated' : 'auto',
  });
}

function saving(perLayer: number, whole: number) {
  const most = Math.ceil(whole / perLayer) - 1;
  const sizes = `Each layer takes ${perLayer.toLocaleString('en')} numbers, and the original ${whole.toLocaleString('en')}`;
  return `${sizes}, which is 100%. So ${most > 0 ? `only ranks up to ${most} save` : 'no rank saves'} room.`;
}

function show(result: Approximation) {
  const { name, rank, original, picture, values, error, perLayer, whole, svdTime, productTime, backend } = result;
  const { width, height } = picture;
  const shape = Math.max(1 / MOST_OBLONG, Math.min(width / height, MOST_OBLONG));
  draw('original', original, shape);
  draw('picture', picture, shape);
  element('plot').innerHTML = plot(values, rank);
  slider.max = String(values.length);
  slider.valueAsNumber = wanted;
  const texts = {
    caption: `${name}, ${width} × ${height}${shape === width / height ? '' : ', stretched to be seen'}`,
    approximation: `of rank ${rank}`,
    shown: `${rank} of ${values.length}`,
    error: `${(100 * error).toFixed(2)}%`,
    storage: `${((100 * rank * perLayer) / whole).toFixed(1)}%`,
    saving: saving(perLayer, whole),
    'svd-time': `${svdTime.toFixed(0)} ms`,
    'product-time': `${productTime.toFixed(0)} ms`,
    backend,
  };
  for (const [id, text] of Object.entries(texts)) element(id).textContent = text;
}

worker.onmessage = ({ data: { result, complaint, failure } }) => {
  if (!result) return fail(`The computation failed: ${failure}.`);
  show(result);
  if (complaint) {
    // It is stale once another file has been chosen.
    if (running!.file === newest) message.textContent = complaint;
    files.unshift(...running!.earlier);
    isDue ||= files.length > 0;
  }
  sendNext();
};
worker.onerror = () => fail('The worker could not run. Is the server still up?');

slider.oninput = () => choose(slider.valueAsNumber);
element('lower').onclick = () => choose(slider.valueAsNumber - 1);
element('raise').onclick = () => choose(slider.valueAsNumber + 1);
picker.onchange = () => {
  if (picker.files?.length) open(picker.files[0]);
  // Otherwise picking the same file again would be no change.
  picker.value = '';
};
element('pick').onclick = () => picker.click();
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  open(event.dataTransfer?.files[0]);
};

request();
