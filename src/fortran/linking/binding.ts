/** One routine as compiled code calls it: by pointers. */
import type { Complex } from '../../types';
import type { ModuleMemory, Views } from './memory';

export type Import = (...raw: number[]) => number | undefined;
type Routine = (...args: unknown[]) => unknown;
type Numbers = Int32Array | Float32Array | Float64Array;

const STORAGE = { I: Int32Array, B: Int32Array, S: Float32Array, C: Float32Array, D: Float64Array, Z: Float64Array };

/** How an argument is read. The commonest types have a case of their own. */
const enum Kind {
  Integer,
  Double,
  Numbers,
  Letter,
  WrittenLetter,
  Text,
  Predicate,
  Info,
  Scalar,
}

/** Of the kinds that are read at one place. */
const BYTES: Partial<Record<Kind, number>> = {
  [Kind.Integer]: 4,
  [Kind.Info]: 4,
  [Kind.Double]: 8,
  [Kind.Letter]: 1,
  [Kind.WrittenLetter]: 1,
};

function kindOf(type: string): Kind {
  const kinds: Record<string, Kind> = {
    i: Kind.Integer,
    d: Kind.Double,
    l: Kind.Letter,
    L: Kind.WrittenLetter,
    t: Kind.Text,
    f: Kind.Predicate,
    '!': Kind.Info,
  };
  return kinds[type] ?? (type in STORAGE ? Kind.Numbers : Kind.Scalar);
}

/** Ends a call whose views a predicate has made void. Nothing has been stored by then, so it can start again. */
const GROWN = /* @__PURE__ */ Symbol('the memory has grown');

export class Binding {
  private readonly types: string;
  private readonly kinds: Kind[];
  private readonly storage: (typeof STORAGE)[keyof typeof STORAGE][];
  private readonly letterAt: number;
  private readonly result: string | undefined;
  /** Of each argument, for messages. */
  private readonly labels: string[];
  /** Where the pointers start: a complex result comes first. */
  private readonly first: number;
  /** Of the latest call, since loops pass the same pointers again and again. `places` are indices into the views. */
  private readonly args: unknown[];
  private readonly places: Uint32Array;
  private readonly pointers: Float64Array;
  private viewed: Views | undefined;

  constructor(
    private readonly name: string,
    private readonly routine: Routine,
    private readonly argumentNames: string[],
    signature: string,
    private readonly memory: ModuleMemory,
  ) {
    [this.types, this.result] = signature.split(':');
    this.kinds = Array.from(this.types, kindOf);
    this.storage = Array.from(this.types, (type) => STORAGE[type as keyof typeof STORAGE]);
    this.args = this.kinds.map(() => undefined);
    this.places = new Uint32Array(this.kinds.length);
    this.pointers = new Float64Array(this.kinds.length);
    this.letterAt = this.types.indexOf('L');
    this.labels = argumentNames.map((argument, i) => `${name}: argument ${i + 1} (${argument})`);
    this.first = this.result === 'c' || this.result === 'z' ? 1 : 0;
  }

  call(raw: number[], answers?: boolean[]): number | undefined {
    const { kinds, labels, first } = this;
    const views = this.memory.views;
    if (views !== this.viewed) this.forgetViews(views);
    const { args, pointers, places } = this;
    const { i32, f64, u8 } = views;
    let lengthAt = first + kinds.length;
    for (let i = 0; i < kinds.length; i++) {
      const pointer = raw[first + i];
      if (pointer !== pointers[i]) this.locate(views, i, pointer);
      switch (kinds[i]) {
        case Kind.Integer:
          args[i] = i32[places[i]];
          break;
        case Kind.Numbers:
        case Kind.Info:
          break;
        case Kind.Double:
          args[i] = f64[places[i]];
          break;
        case Kind.Letter:
          args[i] = String.fromCharCode(u8[places[i]]);
          lengthAt++;
          break;
        case Kind.WrittenLetter:
          args[i] = [String.fromCharCode(u8[places[i]])];
          lengthAt++;
          break;
        case Kind.Text:
          args[i] = views.text(pointer, raw[lengthAt++], labels[i]);
          break;
        case Kind.Predicate:
          args[i] = pointer === 0 ? null : this.predicate(views, raw, i, (answers ??= []));
          break;
        default:
          args[i] = readScalar(views, this.types[i], pointer, labels[i]);
      }
    }
    if (first) views.indexOf(raw[0], this.result === 'c' ? 4 : 8, 2, `${this.name}: the result`);

    // A handler or a predicate may call this routine again.
    const letter = this.letterAt < 0 ? undefined : (args[this.letterAt] as string[]);
    let value;
    try {
      value = this.routine(...args);
    } catch (error) {
      if (error !== GROWN) throw error;
      return this.call(raw, answers);
    }
    return this.deliver(raw, letter, value, views.u8.length > 0 ? views : this.memory.views);
  }

  private deliver(raw: number[], letter: string[] | undefined, value: unknown, views: Views): number | undefined {
    const { kinds, letterAt, result } = this;
    if (letter) views.u8[raw[letterAt] >>> 0] = letter[0].charCodeAt(0);
    if (kinds[kinds.length - 1] === Kind.Info) views.i32[raw[kinds.length - 1] >>> 2] = value as number;
    else if (this.first) writeComplex(views, result!, raw[0], value as Complex);
    else if (result) return Number(value);
    return undefined;
  }

  private forgetViews(views: Views): void {
    this.viewed = views;
    this.pointers.fill(NaN);
  }

  private locate(views: Views, i: number, pointer: number): void {
    const size = BYTES[this.kinds[i]];
    if (size) this.places[i] = views.indexOf(pointer, size, 1, this.labels[i]);
    else if (this.kinds[i] === Kind.Numbers) this.args[i] = this.view(views, i, pointer);
    this.pointers[i] = pointer;
  }

  /** No length is known, so it reaches to the end of the memory. A null pointer is an array that is not referenced. */
  private view(views: Views, i: number, pointer: number): Numbers | null {
    const Type = this.storage[i];
    const size = Type === Float64Array ? 8 : 4;
    return pointer === 0 ? null : new Type(views.buffer, size * views.indexOf(pointer, size, 0, this.labels[i]));
  }

  /** The procedure gets pointers, so its arguments are put into WORK for as long as it runs. */
  private predicate(
    views: Views,
    raw: number[],
    i: number,
    answers: boolean[],
  ): (...values: (number | Complex)[]) => boolean {
    const workAt = this.argumentNames.indexOf('work');
    const type = this.types[workAt].toLowerCase();
    const size = { s: 4, d: 8, c: 8, z: 16 }[type]!;
    let next = 0;
    return (...values) => {
      if (next < answers.length) return answers[next++];
      const procedure = this.procedureAt(raw[i], this.labels[i]);
      views.indexOf(raw[workAt], 4, (size / 4) * values.length, this.labels[workAt]);
      const start = raw[workAt] >>> 0;
      const before = views.u8.slice(start, start + size * values.length);
      const pointers = values.map((value, k) => {
        const pointer = raw[workAt] + k * size;
        if (typeof value !== 'number') writeComplex(views, type, pointer, value);
        else if (type === 's') views.f32[pointer >>> 2] = value;
        else views.f64[pointer >>> 3] = value;
        return pointer;
      });
      answers[next++] = procedure(...pointers) !== 0;
      this.memory.views.u8.set(before, start);
      if (this.memory.views !== views) throw GROWN;
      return answers[next - 1];
    };
  }

  private procedureAt(index: number, label: string): Import {
    const table = this.memory.getExports().__indirect_function_table as WebAssembly.Table | undefined;
    if (!table) throw new TypeError(`${label} is a procedure, so the module must export __indirect_function_table`);
    const procedure = index > 0 && index < table.length ? table.get(index) : null;
    if (!procedure) throw new RangeError(`${label} is ${index}, which is no procedure of the module`);
    return procedure;
  }
}

function readScalar(views: Views, type: string, pointer: number, label: string): unknown {
  if (type === 'b') return views.i32[views.indexOf(pointer, 4, 1, label)] !== 0;
  return type === 's' ? views.f32[views.indexOf(pointer, 4, 1, label)] : readComplex(views, type, pointer, label);
}

export function readComplex(views: Views, type: string, pointer: number, label: string): Complex {
  const numbers = type === 'c' ? views.f32 : views.f64;
  const at = views.indexOf(pointer, numbers.BYTES_PER_ELEMENT, 2, label);
  return { re: numbers[at], im: numbers[at + 1] };
}

export function writeComplex(views: Views, type: string, pointer: number, { re, im }: Complex): void {
  const numbers = type === 'c' ? views.f32 : views.f64;
  const at = (pointer >>> 0) / numbers.BYTES_PER_ELEMENT;
  numbers[at] = re;
  numbers[at + 1] = im;
}
