import { defineConfig } from 'vitest/config';
import { base } from '../../vitest.config';

// The names of these files do not end in .test.ts, so `npm test` leaves them out.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/browser/*.browser.ts'],
    hookTimeout: base.test.testTimeout,
  },
});
