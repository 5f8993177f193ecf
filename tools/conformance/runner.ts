/** Runs each suite in a host process and a folder of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import type { Signature } from '../../src/core/declaration/signature';
import { FOLDERS, installed } from './debian';
import { type Backend, type Fault, JOB_FILE, type Job, NORM, REPORT_FILE, type Report } from './job';
import { readPinned } from './pinned';
import type { Suite } from './suites';
import { type Verdict, judge } from './verdict';

const TIME_LIMIT_SECONDS = 900;
const HOST = resolve('build/conformance-host.cjs');
const NORMS = readPinned().filter(({ name }) => NORM.test(name));

export class Runner {
  readonly signatures: Signature[] = JSON.parse(readFileSync('build/signatures.json', 'utf8'));

  constructor(private readonly backend: Backend) {
    // Compiled once: tsx would add a second to every suite.
    buildSync({ entryPoints: [join(__dirname, 'host/main.ts')], outfile: HOST, bundle: true, platform: 'node' });
  }

  async run(suite: Suite, fault?: Fault): Promise<Verdict> {
    const missing = suite.routines.filter((name) => !this.signatures.some((signature) => signature.name === name));
    if (missing.length) return judge(suite, '', unfinished(`the library has no ${missing.join(', ')}`));
    const job: Job = {
      library: resolve('dist/index.cjs'),
      backend: this.backend,
      tester: installed(suite.tester),
      routines: this.signatures.filter(({ name }) => suite.routines.includes(name)),
      norms: NORMS,
      callers: suite.callers,
      fault,
    };

    const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
    const read = (file: string): string => readFileSync(join(folder, file), 'latin1');
    try {
      writeFileSync(join(folder, JOB_FILE), JSON.stringify(job));
      const ending = await runHost(folder, suite.input);
      // The BLAS testers write their summary to a file ?blat?.out.
      const outputs = readdirSync(folder).filter((file) => file.endsWith('.out'));
      const report = existsSync(join(folder, REPORT_FILE)) ? JSON.parse(read(REPORT_FILE)) : unfinished(ending);
      return judge(suite, outputs.map(read).join(''), report);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

function unfinished(exception: string): Report {
  return { finished: false, nans: 0, calls: {}, exception };
}

/** Returns how the process ended. */
async function runHost(folder: string, input: string): Promise<string> {
  writeFileSync(join(folder, 'tester.in'), input, 'latin1');
  const files = [openSync(join(folder, 'tester.in'), 'r'), openSync(join(folder, 'tester.out'), 'w')];
  const host = spawn(process.execPath, [...process.execArgv.filter((flag) => flag.includes('wasm')), HOST], {
    cwd: folder,
    // The reference libraries, where the system's default may be OpenBLAS.
    env: { ...process.env, LD_LIBRARY_PATH: FOLDERS.join(':') },
    stdio: [...files, 'inherit'],
    timeout: 1000 * TIME_LIMIT_SECONDS,
    killSignal: 'SIGKILL',
  });
  files.forEach((file) => closeSync(file));
  const [status, signal] = await once(host, 'exit');
  return host.killed ? `it took over ${TIME_LIMIT_SECONDS} s` : `it ended with ${signal ?? `status ${status}`}`;
}
