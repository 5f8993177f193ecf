/** Runs before each test file, and notes on the file which routines its tests have run. `all-judged.ts` reads that. */
import { afterEach, expect, vi } from 'vitest';

const called = vi.hoisted(() => new Set<string>());

vi.mock('lapack-ts', async (original) => {
  const library = await original();
  // These call every routine, but judge only the convention.
  if (/test.(convention|package|generator|runtime)\b/.test(expect.getState().testPath)) return library;
  const noting = (name, routine) =>
    Object.defineProperties(
      (...args) => {
        const result = routine(...args);
        if (!(result < 0 && Number.isInteger(result))) called.add(name);
        return result;
      },
      { name: { value: name }, length: { value: routine.length } },
    );
  return Object.fromEntries(
    Object.entries(library).map(([name, x]) => [name, /^[a-z\d_]+$/.test(name) ? noting(name, x) : x]),
  );
});

afterEach(({ task }) => {
  task.meta.called = [...called];
  called.clear();
});
