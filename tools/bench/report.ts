/** Measurements as a Markdown table. */
import type { Measurement } from './measure';
import { OURS, type Case, type Column, type Target } from './suite';

const ABSENT = '-';

const threeDigits = (x: number): string => (x < 99.95 ? x.toPrecision(3) : x.toFixed(0));

export function duration(seconds: number): string {
  const power = Math.min(3, Math.max(0, Math.ceil(-Math.log10(seconds) / 3)));
  return `${threeDigits(seconds * 1000 ** power)} ${['s', 'ms', 'µs', 'ns'][power]}`;
}

function amount({ unit }: Case, cost: number): string {
  return unit ? `${threeDigits(cost)} ${unit}` : duration(cost);
}

function costCell({ benchmark, costs }: Measurement, column: Column): string {
  const cost = costs.get(column);
  if (cost === undefined) return ABSENT;
  return amount(benchmark, cost) + (benchmark.flops ? `, ${threeDigits(benchmark.flops / cost / 1e9)} GFLOP/s` : '');
}

function speedRatio({ costs }: Measurement, peer: Column): number | undefined {
  return costs.has(peer) ? costs.get(peer)! / costs.get(OURS)! : undefined;
}

function ratioCell(measurement: Measurement, peer: Column): string {
  const ratio = speedRatio(measurement, peer);
  return ratio === undefined ? ABSENT : `${ratio.toFixed(2)}x`;
}

function judge(measurement: Measurement, target: Target): [target: string, met: string] {
  const { benchmark, costs } = measurement;
  const verdict = (met: boolean): string => (met ? 'yes' : 'NO');
  if ('under' in target) return [`under ${amount(benchmark, target.under)}`, verdict(costs.get(OURS)! < target.under)];
  if ('within' in target) {
    const limit = target.within * (costs.get(target.peer) ?? NaN) + target.plus;
    const met = Number.isNaN(limit) ? 'unknown' : verdict(costs.get(OURS)! <= limit);
    return [`${target.within} x ${target.peer}'s time${target.plus ? ` + ${duration(target.plus)}` : ''}`, met];
  }
  const ratio = speedRatio(measurement, target.peer);
  return [`${target.times}x ${target.peer}`, ratio === undefined ? 'unknown' : verdict(ratio >= target.times)];
}

function targetCells(measurement: Measurement): string[] {
  const verdicts = [measurement.benchmark.target ?? []].flat().map((target) => judge(measurement, target));
  return [0, 1].map((cell) => verdicts.map((verdict) => verdict[cell]).join('; ') || ABSENT);
}

export function markdown(head: string[], rows: string[][]): string {
  const widths = head.map((title, j) => Math.max(title.length, ...rows.map((row) => row[j].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, j) => cell.padEnd(widths[j])).join(' | ')} |`)
    .join('\n');
}

export function table(measurements: Measurement[]): string {
  const columns = [...new Set(measurements.flatMap(({ costs }) => [...costs.keys()]))];
  const peers = columns.filter((column) => column !== OURS);
  return markdown(
    ['case', ...columns, ...peers.map((peer) => `vs ${peer}`), 'target', 'met'],
    measurements.map((measurement) => [
      measurement.benchmark.name + (measurement.checked ? '' : ' (no peer checked the answer)'),
      ...columns.map((column) => costCell(measurement, column)),
      ...peers.map((peer) => ratioCell(measurement, peer)),
      ...targetCells(measurement),
    ]),
  );
}
