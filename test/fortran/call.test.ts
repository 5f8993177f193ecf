import { callFortran, matrix, scalar } from 'lapack-ts/fortran';
import { expect, test } from 'vitest';
import { FakeModule } from './module';

/** A module whose procedures are the library's own routines, with the number of arguments that a compiler gives them. */
function moduleWith(arities: Record<string, number>) {
  const module = new FakeModule();
  for (const [name, value] of Object.entries(arities)) {
    module.exports[name] = Object.defineProperty((...raw) => module.env[name](...raw), 'length', { value });
  }
  return module;
}

const int = (value) => scalar('int32', value);

test('passes arrays, scalars and strings, and returns the value', () => {
  const { exports } = moduleWith({ dlange_: 7, zdotc_: 6, dlapmt_: 6 });
  const a = matrix('float64', 2, 2, Float64Array.of(1, -2, 3, 4));
  expect(callFortran(exports, 'DLANGE', 'Infinity', int(2), int(2), a, int(a.ld), new Float64Array(2))).toBe(6);
  callFortran(exports, 'dlapmt', true, int(2), int(2), a, int(2), Int32Array.of(2, 1));
  expect([...a.data]).toEqual([3, 4, 1, -2]);
  const [product, x] = [scalar('complex128'), Float64Array.of(3, 4)];
  callFortran(exports, 'zdotc', product, int(1), x, int(1), x, int(1));
  expect(product.value).toEqual({ re: 25, im: 0 });
});

test('keeps arrays that overlap as one', () => {
  const { exports } = moduleWith({ dswap_: 5 });
  const a = matrix('float64', 2, 2, Float64Array.of(1, 2, 3, 4));
  callFortran(exports, 'dswap', int(2), a.from(2, 1), int(2), a.from(1, 1), int(2));
  expect([...a.data]).toEqual([2, 1, 4, 3]);
});

test('brings back a string that is passed in an array', () => {
  const module = new FakeModule();
  const greet = (to, length) => module.env.s_copy(to, module.put('hi'), length, 2);
  const text = ['....'];
  callFortran({ ...module.exports, greet_: greet }, 'greet', text);
  expect(text).toEqual(['hi  ']);
});

test('adds pages only as they are needed, and never uses those of the module', () => {
  const { exports, memory, read } = moduleWith({ dscal_: 4 });
  const run = (n) => {
    const x = new Float64Array(n).fill(1);
    callFortran(exports, 'dscal', int(n), scalar('float64', 3), x, int(1));
    expect(x.every((value) => value === 3)).toBe(true);
    return memory.buffer.byteLength / 65536;
  };
  expect([run(1), run(1), run(1e4), run(1e4)]).toEqual([5, 5, 6, 6]);
  const own = memory.grow(1) * 65536;
  expect([run(2e4), read(Float64Array, own, 8192).some(Boolean)]).toEqual([10, false]);
});

test("takes room from the module's allocator if it has one, and gives it back whatever happens", () => {
  const { exports, memory } = moduleWith({ dscal_: 4 });
  const freed = [];
  Object.assign(exports, { malloc: () => 1004, free: (address) => freed.push(address) });
  expect(() => callFortran(exports, 'dscal', int(1e6), scalar('float64', 3), new Float64Array(1), int(1))).toThrow(
    'dscal',
  );
  expect([freed, memory.buffer.byteLength]).toEqual([[1004], 4 * 65536]);
});

test('refuses what it would have to guess', () => {
  const { exports } = moduleWith({ dscal_: 4 });
  expect(() => callFortran(exports, 'dscal', 2, int(1), int(1), int(1))).toThrow(
    "dscal: argument 1 is 2, must be a string, a boolean or an array with a type, such as scalar('int32', 2)",
  );
  expect(() => callFortran(exports, 'dscal', int(1))).toThrow('it takes 4 arguments');
  expect(() => callFortran(exports, 'absent')).toThrow('exports no procedure absent');
});
