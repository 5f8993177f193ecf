/** The little of ELF64 (x86-64) that it takes to run a position-independent executable as a library. */
import { readFileSync } from 'node:fs';

const EM_X86_64 = 62;
const SHT_RELA = 4;
const SHT_DYNAMIC = 6;
const DT_FLAGS_1 = 0x6ffffffb;
const DF_1_PIE = 0x08000000;
const R_X86_64_JUMP_SLOT = 7;
const SECTION_SIZE = 64;
const RELOCATION_SIZE = 24;
const SYMBOL_SIZE = 24;
const DYNAMIC_ENTRY_SIZE = 16;
const LEA_RDI = Buffer.from([0x48, 0x8d, 0x3d]);
const LEA_SIZE = 7;

interface Section {
  type: number;
  address: number;
  offset: number;
  size: number;
  link: number;
}

export class Elf {
  /** For each function that the file calls by name, the slot that holds its address, relative to the load address. */
  readonly slots = new Map<string, number>();
  private readonly bytes: Buffer;
  private readonly sections: Section[];

  constructor(readonly path: string) {
    const bytes = (this.bytes = readFileSync(path));
    if (bytes.toString('latin1', 0, 4) !== '\x7fELF' || bytes.readUInt16LE(18) !== EM_X86_64) {
      throw new Error(`${path} is not an x86-64 ELF file`);
    }
    this.sections = Array.from({ length: bytes.readUInt16LE(60) }, (_, i) => {
      const at = this.u64(40) + SECTION_SIZE * i;
      return {
        type: this.u32(at + 4),
        address: this.u64(at + 16),
        offset: this.u64(at + 24),
        size: this.u64(at + 32),
        link: this.u32(at + 40),
      };
    });
    for (const section of this.sections) if (section.type === SHT_RELA) this.readSlots(section);
  }

  /** The file without the flag for which glibc's dlopen refuses an executable. */
  withoutPieFlag(): Buffer {
    const copy = Buffer.from(this.bytes);
    const { offset, size } = this.section('the dynamic section', ({ type }) => type === SHT_DYNAMIC);
    for (let at = offset; at < offset + size; at += DYNAMIC_ENTRY_SIZE) {
      if (this.u64(at) === DT_FLAGS_1) copy.writeUInt32LE(this.u32(at + 8) & ~DF_1_PIE, at + 8);
    }
    return copy;
  }

  /** The testers are stripped, so the address is read from the `lea main(%rip), %rdi` in _start. */
  addressOfMain(): number {
    const entry = this.u64(24);
    const text = this.section('the entry point', ({ address, size }) => address <= entry && entry < address + size);
    const start = this.bytes.subarray(entry - text.address + text.offset).subarray(0, 48);
    const lea = start.indexOf(LEA_RDI);
    if (lea < 0) throw new Error(`cannot find main in ${this.path}`);
    return entry + lea + LEA_SIZE + start.readInt32LE(lea + LEA_RDI.length);
  }

  private readSlots({ offset, size, link }: Section): void {
    const symbols = this.sections[link];
    const strings = this.sections[symbols.link];
    for (let at = offset; at < offset + size; at += RELOCATION_SIZE) {
      if (this.u32(at + 8) !== R_X86_64_JUMP_SLOT) continue;
      const name = strings.offset + this.u32(symbols.offset + SYMBOL_SIZE * this.u32(at + 12));
      this.slots.set(this.bytes.toString('latin1', name, this.bytes.indexOf(0, name)), this.u64(at));
    }
  }

  private section(what: string, matches: (section: Section) => boolean): Section {
    const section = this.sections.find(matches);
    if (!section) throw new Error(`cannot find ${what} in ${this.path}`);
    return section;
  }

  private u32(at: number): number {
    return this.bytes.readUInt32LE(at);
  }

  private u64(at: number): number {
    return Number(this.bytes.readBigUInt64LE(at));
  }
}
