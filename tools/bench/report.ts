/** Measurements as a Markdown table. */
import type { Measurement } from './measure';
import { OURS, type Column } from './suite';

const ABSENT = '-';

const threeDigits = (x: number): string => (x < 99.95 ? x.toPrecision(3) : x.toFixed(0));

function duration(seconds: number): string {
  const power = Math.min(3, Math.max(0, Math.ceil(-Math.log10(seconds) / 3)));
  return `${threeDigits(seconds * 1000 ** power)} ${['s', 'ms', 'µs', 'ns'][power]}`;
}

function timeCell({ benchmark: { flops }, seconds }: Measurement, column: Column): string {
  const time = seconds.get(column);
  if (time === undefined) return ABSENT;
  return flops ? `${duration(time)}, ${threeDigits(flops / time / 1e9)} GFLOP/s` : duration(time);
}

function speedRatio({ seconds }: Measurement, peer: Column): number | undefined {
  return seconds.has(peer) ? seconds.get(peer)! / seconds.get(OURS)! : undefined;
}

function ratioCell(measurement: Measurement, peer: Column): string {
  const ratio = speedRatio(measurement, peer);
  return ratio === undefined ? ABSENT : `${ratio.toFixed(2)}x`;
}

function targetCells(measurement: Measurement): [target: string, met: string] {
  const { target } = measurement.benchmark;
  if (!target) return [ABSENT, ABSENT];
  const verdict = (met: boolean): string => (met ? 'yes' : 'NO');
  if ('seconds' in target) {
    return [`under ${duration(target.seconds)}`, verdict(measurement.seconds.get(OURS)! < target.seconds)];
  }
  if ('within' in target) {
    const limit = target.within * (measurement.seconds.get(target.peer) ?? NaN) + target.plus;
    const met = Number.isNaN(limit) ? 'unknown' : verdict(measurement.seconds.get(OURS)! <= limit);
    return [`${target.within} x ${target.peer}'s time + ${duration(target.plus)}`, met];
  }
  const ratio = speedRatio(measurement, target.peer);
  return [`${target.times}x ${target.peer}`, ratio === undefined ? 'unknown' : verdict(ratio >= target.times)];
}

function markdown(head: string[], rows: string[][]): string {
  const widths = head.map((title, j) => Math.max(title.length, ...rows.map((row) => row[j].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, j) => cell.padEnd(widths[j])).join(' | ')} |`)
    .join('\n');
}

export function table(measurements: Measurement[]): string {
  const columns = [...new Set(measurements.flatMap(({ seconds }) => [...seconds.keys()]))];
  const peers = columns.filter((column) => column !== OURS);
  return markdown(
    ['case', ...columns, ...peers.map((peer) => `vs ${peer}`), 'target', 'met'],
    measurements.map((measurement) => [
      measurement.benchmark.name + (measurement.checked ? '' : ' (no peer checked the answer)'),
      ...columns.map((column) => timeCell(measurement, column)),
      ...peers.map((peer) => ratioCell(measurement, peer)),
      ...targetCells(measurement),
    ]),
  );
}
