// stdlib's directory imports fail in Node's ESM, and some fail to bundle for a browser. These files work in both, but
// carry no types.

declare module '@stdlib/ndarray/ctor/lib/index.js' {
  const NDArray: new (
    dtype: string,
    data: unknown,
    shape: number[],
    strides: number[],
    offset: number,
    order: string,
  ) => unknown;
  export default NDArray;
}

declare module '@stdlib/array/*' {
  const ComplexArray: new (buffer?: ArrayBufferLike, byteOffset?: number, length?: number) => unknown;
  export default ComplexArray;
}
