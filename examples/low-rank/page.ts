/** Passes the user's wishes to the worker, and shows its answers. */
import { plot } from './plot';
import type { Approximation } from './worker';

const element = (id: string) => document.getElementById(id)!;
const [main, message] = ['main', 'message'].map(element);
const [slider, picker] = ['rank', 'file'].map(element) as HTMLInputElement[];
const canvas = element('picture') as HTMLCanvasElement;
const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });

// The worker has one request at a time. Of those that come meanwhile, only the last file and the last rank are kept.
let busy = false;
let waiting: { file?: File } | null = null;

function request(wish: { file?: File }) {
  waiting = { ...waiting, ...wish };
  if (!busy) sendNext();
}

function sendNext() {
  busy = waiting !== null;
  main.ariaBusy = String(busy);
  if (busy) worker.postMessage({ ...waiting, rank: slider.valueAsNumber });
  waiting = null;
}

function open(file?: File) {
  message.textContent = file ? '' : 'That is not a file. Save the image first, then drop it here.';
  if (file) request({ file });
}

function show({ name, rank, picture, values, error, storage, svdTime, productTime, backend }: Approximation) {
  const { width, height } = picture;
  Object.assign(canvas, { width, height }).getContext('2d')!.putImageData(picture, 0, 0);
  element('plot').innerHTML = plot(values, rank);
  slider.max = String(values.length);
  const texts = {
    caption: `${name}, ${width} × ${height}`,
    shown: `${rank} of ${values.length}`,
    error: `${(100 * error).toFixed(2)}%`,
    storage: `${(100 * storage).toFixed(1)}%`,
    'svd-time': `${svdTime.toFixed(0)} ms`,
    'product-time': `${productTime.toFixed(0)} ms`,
    backend,
  };
  for (const [id, text] of Object.entries(texts)) element(id).textContent = text;
}

worker.onmessage = ({ data: { result, failure } }) => {
  if (result) show(result);
  // A complaint about a file is stale once another has been chosen.
  else if (!waiting?.file) message.textContent = failure;
  sendNext();
};
worker.onerror = () => {
  message.textContent = 'The worker could not run. Is the server still up?';
  main.ariaBusy = 'false';
};

slider.oninput = () => request({});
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

request({});
