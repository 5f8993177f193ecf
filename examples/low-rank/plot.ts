/** The singular values on a logarithmic scale, as the content of an SVG of 360 x 240. */

const [LEFT, RIGHT, TOP, BOTTOM] = [62, 342, 14, 194];
/** Smaller values are rounding errors of single precision, and are drawn on the axis. */
const DECADES = 6;

export function plot(values: Float32Array, rank: number) {
  const x = (i: number) => LEFT + ((RIGHT - LEFT) * i) / values.length;
  const y = (decades: number) => TOP + ((BOTTOM - TOP) * Math.min(decades, DECADES)) / DECADES;
  const level = (value: number) => y(value > 0 ? Math.log10(values[0] / value) : DECADES);

  const bars = (name: string, from: number, to: number) => {
    const tops = Array.from(values.subarray(from, to), (value, i) => `V${level(value)}H${x(from + i + 1)}`);
    return `<path class="${name}" d="M${x(from)},${BOTTOM}${tops.join('')}V${BOTTOM}Z"/>`;
  };
  const rule = (decade: number) =>
    `<path class="rule" d="M${LEFT},${y(decade)}H${RIGHT}"/>
     <text x="${LEFT - 8}" y="${y(decade) + 4}" text-anchor="end">${decade ? `1e-${decade}` : 1}</text>`;
  const tick = (index: number) => `<text x="${x(index - 0.5)}" y="${BOTTOM + 18}" text-anchor="middle">${index}</text>`;
  const ticks = new Set([0, 1, 2, 3, 4].map((quarter) => Math.max(1, Math.round((quarter * values.length) / 4))));

  return [
    ...Array.from({ length: DECADES + 1 }, (_, decade) => rule(decade)),
    ...Array.from(ticks, tick),
    `<text class="title" x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 38}">Layer</text>`,
    `<text class="title" transform="translate(18 ${(TOP + BOTTOM) / 2}) rotate(-90)">Singular value / largest</text>`,
    bars('kept', 0, rank),
    bars('dropped', rank, values.length),
  ].join('');
}
