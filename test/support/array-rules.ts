/** What the declaration of a routine says of its arrays in a given call: their extents, and where their elements lie. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Parameter, Signature } from '../../src/core/declaration/signature';
import { bandPlace, isInPart, packedPlace, rfpPlace } from './places';

/** The arguments of a call, by name. */
export type Arguments = Record<string, unknown>;

/** The rules of each routine's arrays, which the generator has written as functions. */
const RULES: Record<string, Record<string, Record<string, (values: Arguments) => never>>> = (() => {
  const entryPoints = [fileURLToPath(new URL('../../build/generated/rules.ts', import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'cjs', write: false }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', text)(module, createRequire(import.meta.url));
  return module.exports;
})();

/** Arrays, and the scalars that are passed in one. */
export const isStored = ({ array, intent }: Parameter) => array || intent !== 'in';
export const hasLd = ({ layout = 'Vector' }: Parameter) => ['Matrix', 'Trapezoid', 'Band'].includes(layout);
export const paramOf = ({ params }: Signature, id?: string) => params.find((param) => param.id === id);

/** The arguments as rules see them. */
function valuesOf({ params }: Signature, args: Arguments): Arguments {
  const value = (param: Parameter) => {
    if (!isStored(param)) return args[param.name];
    // While a call is being made, some arrays are yet to come.
    const array = (args[param.name] ?? []) as unknown[];
    return param.array ? array : array[0];
  };
  return Object.fromEntries(params.map((param) => [param.id, value(param)]));
}

export type ArrayDescription = ReturnType<typeof describeArray>;

/** What the rules of an argument say in a call. */
export function describeArray(signature: Signature, param: Parameter, args: Arguments) {
  const values = valuesOf(signature, args);
  const entries = Object.entries(RULES[signature.name][param.id] ?? {}).map(([key, rule]) => [key, rule(values)]);
  const {
    extent = 1,
    job = true,
    used = true,
    reads = true,
    leastLd,
    part = 'A',
    storedPart = part,
  } = Object.fromEntries(entries);
  const sizes = [extent].flat();
  const rows: number = param.layout === 'Band' ? sizes[2] + sizes[3] + 1 : sizes[0];
  const isWork = param.array && !param.layout && !signature.params.some(({ sizeOf }) => sizeOf === param.id);
  const isReferenced: boolean = job && used && !isWork && !sizes.slice(0, 2).some((size) => size <= 0);
  const isRead: boolean = isReferenced && reads && param.intent !== 'out' && (!param.array || Boolean(param.layout));
  const least: number = leastLd ?? (job ? Math.max(1, rows) : 1);
  return { sizes, rows, least, part, storedPart, isReferenced, isRead, step: values[param.step!] as number };
}

/** The row and column of each element that belongs to an array, by its place. */
export function elementsOf({ layout }: Parameter, { sizes, part, step = 1 }: ArrayDescription) {
  const [rows, second, below, above] = sizes;
  const isTriangle = layout === 'Packed' || layout === 'Rfp';
  const placeOf = (i: number, j: number) => {
    if (layout === 'Band') return i - j <= below && j - i <= above ? bandPlace(above, step, i, j) : -1;
    if (!isInPart(isTriangle ? second : part, i, j)) return -1;
    if (isTriangle)
      return layout === 'Rfp' ? rfpPlace(sizes[2], second, rows, i, j)[0] : packedPlace(second, rows, i, j);
    return second === undefined ? i * Math.abs(step) : i + j * step;
  };
  const elements = new Map<number, [number, number]>();
  for (let j = 0; j < (isTriangle ? rows : (second ?? 1)); j++)
    for (let i = 0; i < rows; i++) elements.set(placeOf(i, j), [i, j]);
  elements.delete(-1);
  return elements;
}

/** The elements from the first to the last. */
export function spanOf(param: Parameter, array: ArrayDescription): number {
  if (hasLd(param)) return array.step * (array.sizes[1] - 1) + array.rows;
  return Math.max(
    param.array && !param.layout ? 2 : 1,
    ...[...elementsOf(param, array).keys()].map((place) => place + 1),
  );
}
