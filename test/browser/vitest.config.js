import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

// The names of these files do not end in .test.js, so `npm test` leaves them out.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/browser/*.browser.js'],
    hookTimeout: base.test.testTimeout,
  },
});
