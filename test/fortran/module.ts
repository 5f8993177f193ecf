/** Stands in for a compiled module: a memory, a table, and calls by pointers. */
import { fortranImports } from 'lapack-ts/fortran';

/** A function of WebAssembly, which a table can hold, that passes `arity` integers on to `f`. */
function asWasm(f, arity) {
  const type = [1, 0x60, arity, ...Array(arity).fill(0x7f), 1, 0x7f];
  const bytes = [
    0,
    0x61,
    0x73,
    0x6d,
    1,
    0,
    0,
    0,
    1,
    type.length,
    ...type,
    2,
    7,
    1,
    1,
    0x6d,
    1,
    0x66,
    0,
    0,
    7,
    5,
    1,
    1,
    0x66,
    0,
    0,
  ];
  return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), { m: { f } }).exports.f;
}

export class FakeModule {
  memory = new WebAssembly.Memory({ initial: 4 });
  exports = {
    memory: this.memory,
    __indirect_function_table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }),
  };
  env = fortranImports(() => this.exports);
  top = 16;

  /** Returns the address of a copy. */
  put = (value) => {
    const array = typeof value === 'string' ? new TextEncoder().encode(`${value}\0`) : value;
    const address = this.top;
    new array.constructor(this.memory.buffer, address).set(array);
    this.top += 8 * Math.ceil((array.byteLength + 1) / 8);
    return address;
  };

  int = (...values) => this.put(Int32Array.from(values));
  double = (...values) => this.put(Float64Array.from(values));
  read = (Type, address, length) => [...new Type(this.memory.buffer, address, length)];
  text = (address, length) => String.fromCharCode(...this.read(Uint8Array, address, length));

  /** Returns its index in the table. */
  procedure(f, arity) {
    return this.exports.__indirect_function_table.grow(1, asWasm(f, arity));
  }
}
