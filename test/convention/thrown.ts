import assert from 'node:assert/strict';

/** What `action` throws. Fails if it returns. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail('nothing was thrown');
}
