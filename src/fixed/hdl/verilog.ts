/** Fills in the files of verilog/: their local parameters, and the name that all their modules start with. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient declaration cannot be imported
/// <reference path="./text-files.d.ts" />
import { INNER_BITS } from '../cordic';
import { cordicConstants } from '../cordic-constants';
import type { ResolvedType } from '../type';
import { answerTo, beatBits } from './beats';
import { type Core, latencyOf } from './core';
import top from './verilog/jacobi_svd.v';
import angles from './verilog/jacobi_svd_angles.v';
import cast from './verilog/jacobi_svd_cast.v';
import cordic from './verilog/jacobi_svd_cordic.v';
import covariance from './verilog/jacobi_svd_covariance.v';
import rotator from './verilog/jacobi_svd_rotator.v';
import sequencer from './verilog/jacobi_svd_sequencer.v';
import sorter from './verilog/jacobi_svd_sorter.v';
import store from './verilog/jacobi_svd_store.v';
import bench from './verilog/jacobi_svd_tb.v';

export const DEFAULT_NAME = 'jacobi_svd';

function withParameters(text: string, values: Record<string, number | string>): string {
  return text.replace(/^( {2}localparam (?:\[.*\] )?(\w+) = )[^;]*/gm, (whole, start, name) =>
    name in values ? `${start}${values[name]}` : whole,
  );
}

const named = (text: string, name: string): string => text.replaceAll(DEFAULT_NAME, name);
const literal = (bits: number, x: bigint): string => `${bits}'h${x.toString(16)}`;

function summaryOf(core: Core): string {
  const { rows, cols, isComplex, type, plan, n } = core;
  const format = ({ wordLength, fractionLength }: ResolvedType): string =>
    `word ${wordLength}, fraction ${fractionLength}`;
  const unit = format({ ...plan.output, fractionLength: plan.output.wordLength - 2 });
  const field = isComplex ? 'complex' : 'real';
  return [
    `A: ${rows} x ${cols}, ${field}, ${format(type)}`,
    `S: ${n} x 1, real, ${format(plan.output)}${plan.covariance ? '; S, U and V are those of A^H A' : ''}`,
    `U: ${plan.covariance ? cols : rows} x ${n}, ${field}, ${unit}`,
    `V: ${cols} x ${n}, ${field}, ${unit}`,
    `s_axis_tdata: ${beatBits(core, type.wordLength)} bits; m_axis_tdata: ${beatBits(core, plan.output.wordLength)} bits`,
    `datapath: ${core.width} bits, with ${core.guardBits} guard bits and ${core.cordicSteps} CORDIC steps`,
    `latency: ${latencyOf(core)} cycles`,
  ]
    .map((line) => `// ${line}\n`)
    .join('');
}

export function writeCore(core: Core, name: string): string {
  const { type, plan, precision, cordicSteps } = core;
  const constants = cordicConstants(cordicSteps, precision + INNER_BITS);
  const angle = (x: bigint): string => literal(precision + INNER_BITS + 4, x);
  const filled = withParameters(top, {
    ROWS: core.rows,
    COLS: core.cols,
    WORD: type.wordLength,
    COMPLEX: Number(core.isComplex),
    COVARIANCE: Number(plan.covariance),
    PARALLEL: Number(plan.ordering === 'parallel'),
    SWEEPS: plan.sweeps,
    ROUNDING: ['nearest', 'floor', 'convergent', 'zero'].indexOf(type.rounding),
    OVERFLOW: Number(type.overflow === 'saturate'),
    GUARD_BITS: core.guardBits,
    WIDTH: core.width,
    LANES: core.lanes,
    STEPS: cordicSteps,
    UNROLL: core.unroll,
    QR_ROTATIONS: core.qr.pairs + core.qr.phases,
    PI: angle(constants.pi),
    SHRINK: angle(constants.shrink),
    ATAN: `{\n    ${constants.angles.map(angle).reverse().join(',\n    ')}\n  }`,
  });
  const modules = [
    filled,
    sequencer,
    store,
    angles,
    cordic,
    rotator,
    sorter,
    cast,
    ...(plan.covariance ? [covariance] : []),
  ];
  return named([summaryOf(core), ...modules].join('\n'), name);
}

/** Each sample is the beats of one matrix. */
export function writeBench(core: Core, name: string, samples: bigint[][]): string {
  const [inBits, outBits] = [core.type, core.plan.output].map(({ wordLength }) => beatBits(core, wordLength));
  const answers = samples.map((beats) => answerTo(core, beats));
  const assign = (memory: string, bits: number, beats: bigint[][]): string =>
    beats
      .flat()
      .map((beat, at) => `    ${memory}[${at}] = ${literal(bits, beat)};\n`)
      .join('');
  return withParameters(named(bench, name), {
    IN_BITS: inBits,
    OUT_BITS: outBits,
    IN_BEATS: samples[0].length,
    OUT_BEATS: answers[0].length,
    SAMPLES: samples.length,
    LATENCY: latencyOf(core),
  }).replace(/ *\/\/ The vectors\.\r?\n/, assign('stimulus', inBits, samples) + assign('expected', outBits, answers));
}
