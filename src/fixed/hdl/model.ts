import { checkKeys, refuse } from '../type';
import { answerTo, beatBits } from './beats';
import { type Core, latencyOf } from './core';

/** The inputs at one rising edge. One that is left out is inactive. */
export interface HdlInputs {
  aresetn?: boolean;
  s_axis_tdata?: bigint;
  s_axis_tvalid?: boolean;
  m_axis_tready?: boolean;
}

/** `m_axis_tdata` is unsigned. It is 0, and `m_axis_tlast` false, unless `m_axis_tvalid` is true. */
export interface HdlOutputs {
  s_axis_tready: boolean;
  m_axis_tdata: bigint;
  m_axis_tvalid: boolean;
  m_axis_tlast: boolean;
}

/** The ports of a core, cycle by cycle. It starts as after a reset. */
export interface HdlModel {
  /** Takes the inputs at one rising edge, and returns the outputs as that edge finds them. */
  clock(inputs?: HdlInputs): HdlOutputs;
}

function checkInputs(inputs: HdlInputs, bits: number): Required<HdlInputs> {
  checkKeys('clock', 'the inputs', inputs, ['aresetn', 's_axis_tdata', 's_axis_tvalid', 'm_axis_tready']);
  const { aresetn = true, s_axis_tdata = 0n, s_axis_tvalid = false, m_axis_tready = false } = inputs;
  const levels = { aresetn, s_axis_tvalid, m_axis_tready };
  for (const [port, level] of Object.entries(levels)) {
    if (typeof level !== 'boolean') refuse('clock', port, level, 'a boolean');
  }
  if (typeof s_axis_tdata !== 'bigint' || BigInt.asUintN(bits, s_axis_tdata) !== s_axis_tdata) {
    refuse('clock', 's_axis_tdata', s_axis_tdata, `an unsigned bigint of ${bits} bits`);
  }
  return { ...levels, s_axis_tdata };
}

export function modelOf(core: Core): HdlModel {
  const latency = latencyOf(core);
  const bits = beatBits(core, core.type.wordLength);
  let taken: bigint[] = [];
  /** The beats to send, the next one last, and the edges that pass before the first. */
  let pending: bigint[] = [];
  let wait = 0;

  return {
    clock(inputs = {}) {
      const { aresetn, s_axis_tdata, s_axis_tvalid, m_axis_tready } = checkInputs(inputs, bits);
      const isReady = pending.length === 0;
      const isValid = !isReady && wait === 0;
      const outputs = {
        s_axis_tready: isReady,
        m_axis_tdata: isValid ? pending.at(-1)! : 0n,
        m_axis_tvalid: isValid,
        m_axis_tlast: isValid && pending.length === 1,
      };
      if (!aresetn) [taken, pending, wait] = [[], [], 0];
      else if (wait > 0) wait--;
      else if (isValid && m_axis_tready) pending.pop();
      else if (isReady && s_axis_tvalid && taken.push(s_axis_tdata) === core.rows * core.cols) {
        [taken, pending, wait] = [[], answerTo(core, taken).reverse(), latency - 1];
      }
      return outputs;
    },
  };
}
