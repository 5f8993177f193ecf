/** What Node and Deno offer beyond the language. Without an import, which a bundler for browsers would try to follow. */

export interface Port {
  postMessage(message: unknown): void;
}

interface Worker {
  on(event: string, listener: () => void): void;
  unref(): void;
}

interface Modules {
  'node:fs': { readFileSync(path: string, encoding: string): string };
  'node:os': { availableParallelism(): number };
  'node:worker_threads': {
    Worker: new (source: string, options: object) => Worker;
    MessageChannel: new () => { port1: Port; port2: Port };
  };
}

interface Host {
  process?: {
    arch?: string;
    execArgv?: string[];
    versions?: { node?: string };
    getBuiltinModule?<Name extends keyof Modules>(name: Name): Modules[Name];
    /** Present under Node's permission model. */
    permission?: { has(scope: string): boolean };
  };
  Bun?: object;
  Deno?: { permissions: { querySync(request: { name: string }): { state: string } } };
}

/** Undefined where workers cannot be had. Bun (1.3) has them, but crashes when one of ours ends. */
export function hostModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  const { process, Bun } = globalThis as Host;
  return Bun || process?.permission?.has('worker') === false ? undefined : process?.getBuiltinModule?.(name);
}

/** Whether the user has turned on V8's revectorizer, where it is known to widen the tile of the matrix product. */
export function widensVectors(): boolean {
  const { process, Bun } = globalThis as Host;
  const flags = process?.execArgv?.filter((flag) => /^--(no-?)?experimental[-_]wasm[-_]revectorize$/.test(flag));
  return !Bun && process?.arch === 'x64' && parseInt(process.versions?.node ?? '') >= 24 && flags?.pop()?.[2] === 'e';
}

/**
 * The limits of `ulimit -v` and `ulimit -d`, the counters that they bound, and the bytes to allow for a worker. One was
 * measured at 0.7 GB of address space and 17 MB of data.
 */
const RESOURCES = [
  [/address space +(\d+)/, /VmSize:\s+(\d+)/, 1e9],
  [/data size +(\d+)/, /VmData:\s+(\d+)/, 5e7],
] as const;

/** How many more workers fit under Linux's limits. This must be known beforehand: one too many aborts the process. */
export function roomForWorkers(): number {
  try {
    // Deno would stop and ask the user.
    if ((globalThis as Host).Deno?.permissions.querySync({ name: 'read' }).state === 'prompt') return Infinity;
    const [limits, status] = ['limits', 'status'].map((file) =>
      hostModule('node:fs')!.readFileSync(`/proc/self/${file}`, 'latin1'),
    );
    const counts = RESOURCES.map(([limit, used, each]) => {
      const free = Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(used.exec(status)?.[1] ?? 0);
      return Math.floor(free / each);
    });
    return Math.max(0, Math.min(...counts));
  } catch {
    return Infinity;
  }
}
