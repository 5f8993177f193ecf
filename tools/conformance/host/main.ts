/** A process that runs one tester as a shared object, with the chosen calls going to this library. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { type Signature, hasInfo } from '../../../src/core/declaration/signature';
import { koffi } from '../../native/koffi';
import { installed } from '../debian';
import { Elf } from '../elf';
import { type Fault, JOB_FILE, type Job, REPORT_FILE, type Report } from '../job';
import { comparisonFor } from './comparison';
import { type NumberArray, argumentReader, deliver, prototypeOf } from './convention';
import { LoadedObject, type RawFunction, rawPrototype } from './loader';
import { isNorm, outputNaNCounter, watchNorms } from './nan-watch';

type Routine = (...args: unknown[]) => unknown;

interface Library {
  configure(configuration: { backend: 'auto' | 'js' }): void;
  runtimeInfo(): { backend: string };
  setXerbla(handler: (name: string, position: number) => void): void;
}

const job: Job = JSON.parse(readFileSync(JOB_FILE, 'utf8'));
const library: Library & Record<string, Routine> = createRequire(__filename)(job.library);
const report: Report = { finished: false, nans: 0, calls: {} };
let errorExits = 0;

function exit(ending: Partial<Report>): never {
  writeFileSync(REPORT_FILE, JSON.stringify({ ...report, ...ending }));
  // This also makes libgfortran flush its files.
  process.exit();
}

function selectBackend(): void {
  library.configure({ backend: job.backend === 'js' ? 'js' : 'auto' });
  const { backend } = library.runtimeInfo();
  if (backend !== job.backend) exit({ exception: `the back end is ${backend}, not ${job.backend}` });
}

function loadTester(): LoadedObject {
  const elf = new Elf(job.tester);
  writeFileSync('tester.so', elf.withoutPieFlag());
  return new LoadedObject(elf, resolve('tester.so'));
}

/** The tester's XERBLA checks the name and the position of each error exit. */
function forwardXerbla(tester: LoadedObject): void {
  const prototype = koffi.proto('void', ['const char *', 'const int *', 'size_t']);
  const xerbla = tester.symbol('xerbla_');
  library.setXerbla((name, position) => {
    errorExits++;
    // The BLAS testers read six characters, whatever length is passed.
    const padded = name.padEnd(6);
    koffi.call(xerbla, prototype, padded, [position], padded.length);
  });
}

function withFault(routine: Routine, { params }: Signature, { argument, amount }: Fault): Routine {
  const position = params.findIndex(({ name }) => name === argument);
  return (...args) => {
    const info = routine(...args);
    if (argument === 'result') return (info as number) + Number(amount);
    if (info !== 0) return info;
    if (argument === 'info') return Number(amount);
    (args[position] as NumberArray)[0] += Number(amount);
    return info;
  };
}

function bridge(signature: Signature): RawFunction {
  const { name } = signature;
  const routine = job.fault ? withFault(library[name], signature, job.fault) : library[name];
  const readArguments = argumentReader(signature);
  const countNaNs = outputNaNCounter(job.tester, signature);
  const calls = (report.calls[name] = { accepted: 0, rejected: 0, positiveInfo: 0, differing: 0 });
  const compare = comparisonFor(tester, signature);
  return (...raw) => {
    try {
      const args = readArguments(raw);
      const errorExitsBefore = errorExits;
      const nansBefore = countNaNs(args);
      const isRight = compare?.(raw, args);
      const value = routine(...args);
      if (isRight && !isRight(value)) calls.differing++;
      if (isNorm(tester, name) && Number.isNaN(value)) report.nans++;
      const info = hasInfo(signature) ? (value as number) : 0;
      if (errorExits > errorExitsBefore || info < 0) {
        calls.rejected++;
      } else {
        calls.accepted++;
        if (info > 0) calls.positiveInfo++;
        if (countNaNs(args) > nansBefore) report.nans++;
      }
      return deliver(signature, raw, args, value);
    } catch (error) {
      // An exception cannot unwind Fortran's frames: koffi would carry on with a zero result.
      exit({ exception: `${name} threw ${(error as Error).stack}` });
    }
  };
}

selectBackend();
// The tester comes first, so that the reference libraries bind to its XERBLA and ILAENV.
const tester = loadTester();
const callers = job.callers.map((caller) =>
  caller === 'tester' ? tester : new LoadedObject(new Elf(installed('liblapack.so.3'))),
);
forwardXerbla(tester);
watchNorms(tester, job.norms, () => report.nans++);
for (const signature of job.routines) {
  const target = bridge(signature);
  for (const caller of callers) caller.redirect(`${signature.name}_`, prototypeOf(signature), target);
}
// Fortran's STOP would end the process behind Node's back.
tester.redirect('_gfortran_stop_string', rawPrototype('void', 0), () => exit({ finished: true }));
tester.runMain();
exit({ finished: true });
