import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const dist = fileURLToPath(new URL('dist', import.meta.url));

/** What the runs that need more than Node share with `npm test`. */
export const base = defineConfig({
  resolve: {
    alias: [
      { find: /^lapack-ts$/, replacement: `${dist}/index.mjs` },
      { find: /^lapack-ts\/(\w+)$/, replacement: `${dist}/$1.mjs` },
    ],
  },
  test: {
    // Node loads the build itself, so the tests run the very code that ships.
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves one core idle.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/note-calls.ts'],
    reporters: ['default', './test/support/all-judged.ts'],
  },
});
