import { type FixedMatrix, integersOf, openMatrix } from '../matrix';
import { JACOBI_OPTIONS, type JacobiSvdOptions, planJacobi } from '../svd';
import { type FixedType, checkChoice, checkInteger, checkKeys, refuse, resolveType } from '../type';
import { toBeats } from './beats';
import { type Core, coreOf, latencyOf } from './core';
import { type HdlModel, modelOf } from './model';
import { DEFAULT_NAME, writeBench, writeCore } from './verilog';

export interface JacobiSvdHdlOptions extends JacobiSvdOptions {
  /** Of A: 1 to 1024. */
  rows: number;
  /** Of A: 1 to 1024. */
  cols: number;
  /** Of A. It must be 'Fixed', and have a fraction length. */
  type: FixedType;
  /** False by default. */
  complex?: boolean;
  /** Of the top module, and the start of the names of the others. 'jacobi_svd' by default. */
  name?: string;
}

export interface JacobiSvdHdl {
  /** Verilog-2005: the top module and all that it uses. The opening comment gives the formats. */
  verilog: string;
  /** The clock edges from the one that takes A's last element to the first at which `m_axis_tvalid` is high. */
  latency: number;
  /** A new cycle-true model of the ports. */
  model(): HdlModel;
  /** The module NAME_tb, which sends these matrices to the core, checks the results, and prints PASS or FAIL. */
  testbench(samples: readonly FixedMatrix[]): string;
}

const CALLER = 'jacobiSvdHdl';
const LONGEST_SIDE = 1024;
/** The bench counts cycles in a Verilog integer. */
const MOST_CYCLES = 2e9;

const KEYWORDS = `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign default
  defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive endspecify endtable
  endtask event for force forever fork function generate genvar highz0 highz1 if ifnone incdir include initial inout input
  instance integer join large liblist library localparam macromodule medium module nand negedge nmos nor noshowcancelled not
  notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent
  rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify
  specparam strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned
  use uwire vectored wait wand weak0 weak1 while wire wor xnor xor`;

function beatsOfSample(core: Core, sample: FixedMatrix, index: number): bigint[] {
  const what = `sample ${index}`;
  const { contents, type } = openMatrix('testbench', sample, what);
  for (const key of ['rows', 'cols'] as const)
    checkChoice('testbench', `${key} of ${what}`, contents[key], [core[key]]);
  for (const key of ['dataType', 'wordLength', 'fractionLength'] as const) {
    checkChoice('testbench', `${key} of ${what}`, type[key], [core.type[key]]);
  }
  if (contents.im && !core.isComplex) throw new TypeError(`testbench: ${what} is complex, but the core is real`);
  return toBeats(integersOf(contents, type), type.wordLength);
}

/** A synthesizable core with AXI4-Stream ports whose results are, bit for bit, those of `jacobiSvd` with these options. */
export function jacobiSvdHdl(options: JacobiSvdHdlOptions): JacobiSvdHdl {
  checkKeys(CALLER, 'the options', options, ['rows', 'cols', 'type', 'complex', 'name', ...JACOBI_OPTIONS]);
  const { rows, cols, complex = false, name = DEFAULT_NAME } = options;
  checkInteger(CALLER, 'rows', rows, 1, LONGEST_SIDE);
  checkInteger(CALLER, 'cols', cols, 1, LONGEST_SIDE);
  checkChoice(CALLER, 'complex', complex, [false, true]);
  if (typeof name !== 'string' || !/^[A-Za-z_]\w*$/.test(name) || KEYWORDS.split(/\s+/).includes(name)) {
    refuse(CALLER, 'name', name, 'a Verilog identifier of letters, digits and _, and no keyword');
  }
  const type = resolveType(CALLER, options.type, ({ dataType }) => {
    checkChoice(CALLER, 'dataType', dataType, ['Fixed']);
    return refuse(CALLER, 'fractionLength', undefined, 'given, to say what the integers mean');
  });
  checkChoice(CALLER, 'dataType', type.dataType, ['Fixed']);
  const core = coreOf({ rows, cols, isComplex: complex }, type, planJacobi(CALLER, type, options));
  const latency = latencyOf(core);
  if (latency > MOST_CYCLES)
    throw new RangeError(`${CALLER}: the latency would be ${latency} cycles, must be at most ${MOST_CYCLES}`);

  return {
    verilog: writeCore(core, name),
    latency,
    model: () => modelOf(core),
    testbench(samples) {
      if (!Array.isArray(samples) || samples.length === 0)
        refuse('testbench', 'samples', samples, 'an array of at least one matrix');
      return writeBench(
        core,
        name,
        Array.from(samples, (sample, index) => beatsOfSample(core, sample, index)),
      );
    },
  };
}
