import * as lapack from 'lapack-ts';
import { Binding, type Import } from './binding';
import { f2cRuntime } from './f2c';
import { INTERFACES } from './interfaces';
import { type FortranExports, ModuleMemory } from './memory';

/**
 * The imports of a WebAssembly module that was compiled from Fortran or C: every routine under its linker name, such as
 * `dgesv_`, and what f2c's output needs for computation. `getExports` is first called when the module calls one.
 *
 * @example
 * const { exports } = new WebAssembly.Instance(module, { env: fortranImports(() => exports) });
 */
export function fortranImports(
  getExports: () => FortranExports,
): Record<string, (...raw: number[]) => number | undefined> {
  if (typeof getExports !== 'function')
    throw new TypeError("fortranImports: give a function that returns the module's exports");
  const memory = new ModuleMemory(getExports);
  const imports: Record<string, Import> = f2cRuntime(memory);
  for (const [routines, argumentNames, types] of INTERFACES) {
    routines.split(' ').forEach((name, i) => {
      let binding: Binding | undefined;
      const bind = (): Binding =>
        new Binding(name, Reflect.get(lapack, name), argumentNames.split(' '), types.split(' ')[i], memory);
      imports[`${name}_`] = (...raw) => (binding ??= bind()).call(raw);
      // f2c gives a name that has an underscore a second one.
      if (name.includes('_')) imports[`${name}__`] = imports[`${name}_`];
    });
  }
  return imports;
}
