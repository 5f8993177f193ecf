import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'lapack-ts': fileURLToPath(new URL('dist/index.js', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.js'],
    // Node loads the build itself, so the tests run the very code that ships.
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves one core idle.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
