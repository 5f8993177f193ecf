/**
 * Runs independent calls of one kernel on worker threads, behind a synchronous call.
 *
 * Every thread, the calling one too, takes tasks from one range until none is left. So a worker that is still
 * starting, or never does, delays nothing; and since a task's result does not depend on who runs it, neither do the bits.
 * Odd threads take from the far end, so that from call to call a thread mostly meets the data that its cache holds.
 */
import { isShared } from './engine';
import { heap, isNested } from './heap';
import { type Port, hostModule, roomForWorkers } from './host';
import { type Assembly, compile, simd } from './link';
import { settings } from './settings';

const MOST_BY_DEFAULT = 8;
const MOST = 64;
/** Floating-point operations for which it pays to use workers that are awake, to wake them, and in sum to start them. */
const WORTH_SHARING = 5e5;
const WORTH_WAKING = 3e6;
const WORTH_STARTING = 2e8;
/** The smaller jobs that are shared after a large one. Without a limit, a run of them would keep the workers spinning. */
const FOLLOWERS = 32;
/** Tasks at a time, and the numbers of one: its length and its arguments. */
const BATCH = 256;
const TASK = 24;
/** Polls before a thread sleeps: about 0.1 ms. */
const SPINS = 30000;
/** Workers end after this many milliseconds without a task, since they keep the heap alive. */
const IDLE = 3000;
/** No task takes this many seconds, unless its thread has died. */
const PATIENCE = 600;

// The cells of the shared state. UNCLAIMED is 65536 times the first open task plus their number, or else 0.
const UNCLAIMED = 0;
const UNFINISHED = 16;
const SLEEPERS = 32;
const ALLOWED = 33;
const FAILED = 34;
const KERNEL = 35;
/** 0 while the workers run, and then why they have ended. */
const ENDED = 36;
const RETIRED = 1;
const UNFIT = 2;

/**
 * A string, which no bundler or coverage tool rewrites. A kernel's last argument is the number of its thread. A worker
 * fetches the kernel before it claims a task, so one that cannot is never missed; and again afterwards, since the job
 * may be the next one by then.
 */
const WORKER = `
const { receiveMessageOnPort, workerData } = process.getBuiltinModule('node:worker_threads');
const { memory, port, state, tasks, thread } = workerData;
const kernels = [];
function kernel() {
  const index = state[${KERNEL}];
  while (!kernels[index]) {
    const { module, name } = receiveMessageOnPort(port).message;
    kernels.push(new WebAssembly.Instance(module, { env: { memory } }).exports[name]);
  }
  return kernels[index];
}
function run(task) {
  const args = [];
  for (let i = 1, at = task * ${TASK}; i <= tasks[at]; i++) args.push(tasks[at + i]);
  kernel()(...args, thread);
}
function serve() {
  for (let idle = 0, allowed; (allowed = Atomics.load(state, ${ALLOWED})) > 0 && state[${ENDED}] === 0; ) {
    const left = Atomics.load(state, ${UNCLAIMED});
    if (thread >= allowed) {
      Atomics.wait(state, ${ALLOWED}, allowed, ${IDLE});
    } else if (left > 0) {
      kernel();
      const count = left & 65535;
      const rest = count === 1 ? 0 : thread % 2 ? left - 1 : left + 65535;
      if (Atomics.compareExchange(state, ${UNCLAIMED}, left, rest) !== left) continue;
      try { run((left >> 16) + (thread % 2 ? count - 1 : 0)); } catch { Atomics.store(state, ${FAILED}, 1); }
      if (Atomics.sub(state, ${UNFINISHED}, 1) === 1) Atomics.notify(state, ${UNFINISHED});
      idle = 0;
    } else if (++idle > ${SPINS}) {
      Atomics.add(state, ${SLEEPERS}, 1);
      if (Atomics.wait(state, ${UNCLAIMED}, 0, ${IDLE}) === 'timed-out') Atomics.or(state, ${ENDED}, ${RETIRED});
      Atomics.sub(state, ${SLEEPERS}, 1);
      idle = 0;
    }
  }
}
try { serve(); } catch { Atomics.or(state, ${ENDED}, ${UNFIT}); }`;

interface Pool {
  /** A port to each. */
  workers: Port[];
  /** Every kernel that the workers have been sent, in order. */
  kernels: { module: WebAssembly.Module; name: string }[];
  state: Int32Array;
  tasks: Float64Array;
}

let pool: Pool | null = null;
let cores: number | undefined;
/** The most threads that the system has let us have. */
let granted = MOST;
let workSoFar = 0;
let followersLeft = 0;

/** The most threads that a call may use. */
export function threadLimit(): number {
  noticeEnd();
  if (isNested() || !heap.memory || !isShared(heap.memory)) return 1;
  cores ??= hostModule('node:os')?.availableParallelism() ?? 0;
  return cores === 0 ? 1 : Math.min(settings.threads || Math.min(cores, MOST_BY_DEFAULT), granted);
}

function noticeEnd(): void {
  const reason = pool ? Atomics.load(pool.state, ENDED) : 0;
  if (reason & UNFIT) granted = 1;
  if (reason) stopWorkers();
}

/** How many threads may take part in work of so many operations, each with scratch of its own. Starts workers when due. */
export function threadsFor(operations: number): number {
  if (operations < WORTH_SHARING || settings.threads === 1) return 1;
  if (operations < WORTH_WAKING && !(pool && Atomics.load(pool.state, SLEEPERS) === 0 && followersLeft-- > 0)) return 1;
  if (operations >= WORTH_WAKING) followersLeft = FOLLOWERS;
  const limit = threadLimit();
  if (limit === 1 || (workSoFar += operations) < WORTH_STARTING) return 1;
  pool ??= createPool();
  if (pool.workers.length + 1 < limit) startWorkers(pool, limit);
  if (Atomics.exchange(pool.state, ALLOWED, limit) !== limit) Atomics.notify(pool.state, ALLOWED);
  // Not `limit`: a worker beyond it may have read an earlier, higher one, and still take a task.
  return pool.workers.length + 1;
}

function createPool(): Pool {
  const state = new Int32Array(new SharedArrayBuffer(256));
  state[ALLOWED] = 1;
  heap.onReplace = stopWorkers;
  return { workers: [], kernels: [], state, tasks: new Float64Array(new SharedArrayBuffer(8 * BATCH * TASK)) };
}

function startWorkers(pool: Pool, limit: number): void {
  // Earlier workers count against the room too, since they may not have taken theirs yet.
  const most = Math.max(pool.workers.length, roomForWorkers()) + 1;
  if (most < limit) granted = most;
  while (pool.workers.length + 1 < Math.min(limit, granted)) startWorker(pool);
}

function startWorker({ workers, kernels, state, tasks }: Pool): void {
  try {
    const { MessageChannel, Worker } = hostModule('node:worker_threads')!;
    // Deno cannot read a worker's own port without returning to its event loop.
    const { port1, port2: port } = new MessageChannel();
    const workerData = { memory: heap.memory, port, state, tasks, thread: workers.length + 1 };
    // The process's own flags and preloads are not meant for this script.
    const worker = new Worker(WORKER, { eval: true, workerData, transferList: [port], execArgv: [], env: {} });
    worker.on('error', () => (granted = 1));
    worker.unref();
    for (const kernel of kernels) port1.postMessage(kernel);
    workers.push(port1);
  } catch {
    granted = workers.length + 1;
  }
}

/** They end, and let go of the memory that they were started with. */
function stopWorkers(): void {
  if (!pool) return;
  Atomics.store(pool.state, ALLOWED, 0);
  Atomics.store(pool.state, UNCLAIMED, -1);
  for (const cell of [ALLOWED, UNCLAIMED]) Atomics.notify(pool.state, cell);
  pool = null;
  workSoFar = 0;
}

type Kernel = (...args: number[]) => void;

/**
 * Makes calls of one kernel that touch disjoint outputs, on as many threads as `threadsFor` allowed. The kernel gets
 * the number of its thread as a last argument.
 */
export function runTasks<Name extends string>(
  assembly: Assembly<Record<NoInfer<Name>, Kernel>>,
  name: Name,
  threads: number,
  calls: number[][],
): void {
  const kernel = simd(assembly)[name];
  // The workers may have ended, or others have started, since `threads` was given.
  const shares = pool && pool.workers.length < threads && threads > 1 && calls.length > 1;
  if (shares) runOnThreads(compile(assembly), name, kernel, calls);
  else for (const args of calls) kernel(...args, 0);
}

function runOnThreads(module: WebAssembly.Module, name: string, kernel: Kernel, calls: number[][]): void {
  const { workers, kernels, state, tasks } = pool!;
  heap.lent = true;
  let index = kernels.findIndex((known) => known.module === module && known.name === name);
  if (index < 0) {
    index = kernels.push({ module, name }) - 1;
    for (const worker of workers) worker.postMessage(kernels[index]);
  }
  state[KERNEL] = index;

  for (let first = 0; first < calls.length; first += BATCH) {
    const count = Math.min(BATCH, calls.length - first);
    for (let task = 0; task < count; task++) {
      const args = calls[first + task];
      tasks[task * TASK] = args.length;
      for (let i = 0; i < args.length; i++) tasks[task * TASK + 1 + i] = args[i];
    }
    Atomics.store(state, UNFINISHED, count);
    Atomics.store(state, UNCLAIMED, count);
    if (Atomics.load(state, SLEEPERS) > 0) Atomics.notify(state, UNCLAIMED);
    for (let left; (left = Atomics.load(state, UNCLAIMED)) > 0;) {
      if (Atomics.compareExchange(state, UNCLAIMED, left, (left & 65535) === 1 ? 0 : left + 65535) !== left) continue;
      Atomics.sub(state, UNFINISHED, 1);
      kernel(...calls[first + (left >> 16)], 0);
    }
    awaitWorkers(state);
  }
  heap.lent = false;
}

function awaitWorkers(state: Int32Array): void {
  // A second at a time: one long wait would also run out while the process is suspended.
  let seconds = 0;
  for (let idle = 0, left; seconds < PATIENCE && (left = Atomics.load(state, UNFINISHED)) > 0; idle++) {
    if (idle > SPINS && Atomics.wait(state, UNFINISHED, left, 1000) === 'timed-out') seconds++;
  }
  if (seconds < PATIENCE && Atomics.load(state, FAILED) === 0) return;
  granted = 1;
  stopWorkers();
  throw new Error('lapack-ts: a worker thread failed; the outputs are untouched, and later calls use no workers');
}
