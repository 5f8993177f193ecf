/** Calls into a compiled module, with copies of the arguments in its memory. */
import { describe } from '../../runtime/describe';
import { type FortranExports, memoryOf } from './memory';

/** A typed array or a `scalar`; a `vector` or `matrix`; a CHARACTER, which comes back if it is in an array; a LOGICAL. */
export type FortranArgument = ArrayBufferView | { readonly data: ArrayBufferView } | string | string[] | boolean;

const PAGE = 65536;

/** A stretch of the caller's bytes, and where its copy starts among all copies. */
interface Stretch {
  buffer: ArrayBufferLike;
  start: number;
  end: number;
  place: number;
}

/** Pages that this file has added to a memory, and that no call is using. */
const spareRooms = /* @__PURE__ */ new WeakMap<WebAssembly.Memory, { address: number; size: number }[]>();

/**
 * Calls the procedure `name` of a module. Arrays are copied in and back, and those that overlap stay so. A number must
 * be a `scalar` or a typed array, since it does not tell whether it is an INTEGER. Returns a function's value; for a
 * COMPLEX one, pass a `scalar` for it before the arguments.
 */
export function callFortran(exports: FortranExports, name: string, ...args: FortranArgument[]): number | undefined {
  const memory = memoryOf(exports, 'callFortran');
  const procedure = ['_', '__', '']
    .map((suffix) => exports[name.toLowerCase() + suffix])
    .find((f) => typeof f === 'function');
  if (!procedure) throw new TypeError(`callFortran: the module exports no procedure ${name}`);
  const views = args.map((argument, i) => bytesOf(argument, `${name}: argument ${i + 1}`));
  const lengths = args.flatMap((argument, i) =>
    typeof argument === 'string' || Array.isArray(argument) ? [views[i].byteLength - 1] : [],
  );
  if (procedure.length !== args.length + lengths.length && procedure.length !== args.length) {
    throw new TypeError(
      `${name}: it takes ${procedure.length} arguments, lengths of strings included, and got ${args.length + lengths.length}`,
    );
  }

  const { stretches, size } = layOut(views);
  return withRoom(exports, memory, size, (address) => {
    const copyOf = ({ start, end, place }: Stretch): Uint8Array =>
      new Uint8Array(memory.buffer, address + place, end - start);
    const original = ({ buffer, start, end }: Stretch): Uint8Array => new Uint8Array(buffer, start, end - start);
    const distinct = new Set(stretches);
    for (const stretch of distinct) copyOf(stretch).set(original(stretch));
    const pointers = views.map((view, i) => address + stretches[i].place + view.byteOffset - stretches[i].start);
    const result = procedure(...pointers, ...lengths);
    for (const stretch of distinct) original(stretch).set(copyOf(stretch));
    args.forEach((argument, i) => {
      if (Array.isArray(argument)) argument[0] = String.fromCharCode(...(views[i] as Uint8Array).subarray(0, -1));
    });
    return result;
  });
}

function bytesOf(argument: FortranArgument, label: string): ArrayBufferView {
  if (ArrayBuffer.isView(argument)) return argument;
  if (typeof argument === 'boolean') return Int32Array.of(Number(argument));
  const text: unknown = Array.isArray(argument) && argument.length === 1 ? argument[0] : argument;
  // With a zero behind it, for C.
  if (typeof text === 'string') return Uint8Array.from(`${text}\0`, (letter) => letter.charCodeAt(0));
  const data = (argument as { data?: unknown } | null)?.data;
  if (ArrayBuffer.isView(data)) return data;
  const hint =
    typeof argument === 'number' ? `, such as scalar('int32', ${argument}) or scalar('float64', ${argument})` : '';
  throw new TypeError(`${label} is ${describe(argument)}, must be a string, a boolean or an array with a type${hint}`);
}

/** The stretch of each view. Each copy keeps the alignment of its original. */
function layOut(views: ArrayBufferView[]): { stretches: Stretch[]; size: number } {
  const stretches: Stretch[] = [];
  const inOrder = [...views.keys()].sort((i, j) => views[i].byteOffset - views[j].byteOffset);
  for (const i of inOrder) {
    const { buffer, byteOffset: start, byteLength } = views[i];
    const earlier = stretches.find((other) => other?.buffer === buffer && other.end > start);
    stretches[i] = earlier ?? { buffer, start, end: start, place: 0 };
    stretches[i].end = Math.max(stretches[i].end, start + byteLength);
  }
  let size = 0;
  for (const stretch of new Set(stretches)) {
    stretch.place = size + (stretch.start % 8);
    size = 16 * Math.ceil((stretch.place + stretch.end - stretch.start + 1) / 16);
  }
  return { stretches, size };
}

/** The module's own allocator knows what is free. Without one, nothing uses the pages that are added here. */
function withRoom<Result>(
  exports: FortranExports,
  memory: WebAssembly.Memory,
  size: number,
  use: (address: number) => Result,
): Result {
  const { malloc, free } = exports;
  if (typeof malloc === 'function' && typeof free === 'function') {
    const address = malloc(size + 16) >>> 0;
    if (address === 0) throw new RangeError(`callFortran: the module cannot allocate ${size} bytes`);
    try {
      return use(16 * Math.ceil(address / 16));
    } finally {
      free(address);
    }
  }
  const spares = spareRooms.get(memory) ?? spareRooms.set(memory, []).get(memory)!;
  const room = spares.pop() ?? { address: memory.buffer.byteLength, size: 0 };
  try {
    if (room.size < size) {
      const isLast = room.address + room.size === memory.buffer.byteLength;
      const pages = Math.ceil((isLast ? size - room.size : size) / PAGE);
      const added = memory.grow(pages) * PAGE;
      Object.assign(room, isLast ? { size: room.size + pages * PAGE } : { address: added, size: pages * PAGE });
    }
    return use(room.address);
  } finally {
    spares.push(room);
  }
}
