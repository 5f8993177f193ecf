import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder with these files. The function that it returns runs a program there, and gives all that it prints. */
export function folderWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return (program, ...args) => {
    const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', timeout: 280_000 });
    if (error) throw error;
    return `${stdout}${stderr}${status === 0 ? '' : `exit status ${status}`}`.trim();
  };
}

export function simulate(run, ...args) {
  return run('iverilog', '-g2005', '-o', 'simulation', ...args) || run('vvp', '-n', 'simulation');
}

/** 'equal' if the Verilog has the ports of the session's trace in every cycle. */
export function replay({ hdl, trace, inBits, outBits }, verilog = hdl.verilog) {
  const lineOf = (ports) => {
    const levels = (...names) => names.reduce((bits, name) => 2n * bits + BigInt(ports[name]), 0n);
    const inputs = (levels('aresetn', 's_axis_tvalid', 'm_axis_tready') << BigInt(inBits)) + ports.s_axis_tdata;
    const outputs = (levels('s_axis_tready', 'm_axis_tvalid', 'm_axis_tlast') << BigInt(outBits)) + ports.m_axis_tdata;
    return ((inputs << BigInt(outBits + 3)) + outputs).toString(16);
  };
  const run = folderWith({
    'core.v': verilog,
    'replay.v': readFileSync(new URL('replay.v', import.meta.url)),
    'trace.hex': trace.map(lineOf).join('\n'),
  });
  return simulate(
    run,
    `-Preplay.IN=${inBits}`,
    `-Preplay.OUT=${outBits}`,
    `-Preplay.CYCLES=${trace.length}`,
    'core.v',
    'replay.v',
  );
}
