/** A caller's typed array as the engine knows it. A subclass may redefine any of its properties. */

function getter<Value>(key: PropertyKey): (this: unknown) => Value {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Float64Array.prototype), key)!.get!;
}

const getName = getter<string | undefined>(Symbol.toStringTag);
const getLength = getter<number>('length');
const getBuffer = getter<ArrayBuffer>('buffer');
const getByteOffset = getter<number>('byteOffset');

/** Such as 'Float64Array', also for a subclass or an array of another realm; undefined for what is no typed array. */
export function typeName(value: unknown): string | undefined {
  return getName.call(value);
}

export function lengthOf(array: unknown): number {
  return getLength.call(array);
}

export function bufferOf(array: unknown): ArrayBuffer {
  return getBuffer.call(array);
}

export function byteOffsetOf(array: unknown): number {
  return getByteOffset.call(array);
}

export interface TypedArrayType<View> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** A view of the same elements, of the engine's own class. */
export function viewOf<View>(array: unknown, Type: TypedArrayType<View>): View {
  return new Type(bufferOf(array), byteOffsetOf(array), lengthOf(array));
}
