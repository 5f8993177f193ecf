export interface Settings {
  xerbla: ((name: string, position: number) => void) | null;
  backend: 'auto' | 'js';
  fma: boolean;
  /** 0 until the user chooses. */
  threads: number;
}

function sharedSettings(): Settings {
  const key = Symbol.for('lapack-ts.settings');
  const existing = (globalThis as { [key]?: Settings })[key];
  if (existing) return existing;
  const settings: Settings = { xerbla: null, backend: 'auto', fma: true, threads: 0 };
  Reflect.defineProperty(globalThis, key, { value: settings });
  return settings;
}

/** Kept on the global object, so that a program that loads both the ESM and the CommonJS build has one set. */
export const settings: Settings = sharedSettings();
