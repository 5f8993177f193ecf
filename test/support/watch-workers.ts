/**
 * Counts the tasks that the library's workers run, by wrapping the Worker class that it asks Node for. Importing it
 * changes the process, so it is for child processes.
 */
import { fingerprint } from './fingerprint';

const KERNELS = ['multiplyBlock', 'twoSidedProduct', 'applySweeps'];
const MOST_ATTEMPTS = 500;

/** Runs in a worker before the library's script. */
const PRELUDE = `{
  const { counts, faults } = process.getBuiltinModule('node:worker_threads').workerData;
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...linking) {
    if (faults.link) throw new Error('a broken link');
    const { exports } = new Instance(...linking);
    const counted = (name) => (...args) => {
      Atomics.add(counts, ${JSON.stringify(KERNELS)}.indexOf(name) + 1, 1);
      if (faults.task) throw new Error('a broken task');
      exports[name](...args);
    };
    return { exports: new Proxy({}, { get: (_, name) => counted(name) }) };
  };
  if (faults.start) throw new Error('a broken start');
}`;

/** Every worker that was started. */
export const workers = [];
/** Set `start`, `link` or `task` to make that fail in workers that start from then on. */
export const faults = {};

const { getBuiltinModule } = process;

class WatchedWorker extends getBuiltinModule('node:worker_threads').Worker {
  constructor(source, options) {
    const counts = new Int32Array(new SharedArrayBuffer(4 * (KERNELS.length + 1)));
    super(PRELUDE + source, { ...options, workerData: { ...options.workerData, counts, faults } });
    this.tasks = (kernel) => (kernel ? counts[KERNELS.indexOf(kernel) + 1] : counts.reduce((x, y) => x + y));
    workers.push(this);
  }
}

process.getBuiltinModule = (name) =>
  name === 'node:worker_threads' ? { ...getBuiltinModule(name), Worker: WatchedWorker } : getBuiltinModule(name);

/** The fingerprint of a run in which workers ran tasks, of one kernel if it is named. They may miss some runs. */
export function sharedFingerprint(lapack, name, n, kernel) {
  const tasks = () => workers.reduce((sum, worker) => sum + worker.tasks(kernel), 0);
  const before = tasks();
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const result = fingerprint(lapack, name, n);
    if (tasks() > before) return result;
  }
  throw new Error(`no worker took part in ${name}`);
}
