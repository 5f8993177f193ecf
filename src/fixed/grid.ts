/** A matrix of any kind of number, by rows. `im` is null in a real one. */
export interface Grid<T> {
  rows: number;
  cols: number;
  re: T[];
  im: T[] | null;
}

export function tabulate<T>(
  rows: number,
  cols: number,
  isComplex: boolean,
  part: (i: number, j: number, name: 're' | 'im') => T,
): Grid<T> {
  const parts = (name: 're' | 'im'): T[] =>
    Array.from({ length: rows * cols }, (_, at) => part(Math.floor(at / cols), at % cols, name));
  return { rows, cols, re: parts('re'), im: isComplex ? parts('im') : null };
}

export function partOf<T>(a: Grid<T>, i: number, j: number, name: 're' | 'im'): T {
  return a[name]![i * a.cols + j];
}

export function mapGrid<T, U>({ rows, cols, re, im }: Grid<T>, f: (x: T) => U): Grid<U> {
  return { rows, cols, re: re.map((x) => f(x)), im: im && im.map((x) => f(x)) };
}

export function adjoint<T>(a: Grid<T>, negate: (x: T) => T): Grid<T> {
  return tabulate(a.cols, a.rows, a.im !== null, (i, j, name) =>
    name === 're' ? partOf(a, j, i, name) : negate(partOf(a, j, i, name)),
  );
}

export function allParts<T>({ re, im }: Grid<T>): T[] {
  return im ? re.concat(im) : re;
}

export function toRows<T>({ rows, cols, re, im }: Grid<T>): (T | { re: T; im: T })[][] {
  const element = (at: number): T | { re: T; im: T } => (im ? { re: re[at], im: im[at] } : re[at]);
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => element(i * cols + j)));
}
