/** Draws the first table of docs/performance.md, so that its figures stand in one place. */

const PEERS = [
  { column: 'against the reference', label: "netlib's reference", colour: '#2f6db3' },
  { column: 'against OpenBLAS', label: 'OpenBLAS', colour: '#e08a2e' },
];
const [WIDTH, LEFT, TOP, ROW, BAR] = [760, 250, 58, 30, 11];
/** The ends of the axis, as powers of two. */
const [LEAST, MOST] = [-2, 4];

function position(ratio: number): number {
  return Math.round(LEFT + ((WIDTH - LEFT - 20) * (Math.log2(ratio) - LEAST)) / (MOST - LEAST));
}

function text(x: number, y: number, anchor: string, words: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
}

export function chartOf(page: string): string {
  const lines = /(?:^\|.*\n)+/m.exec(page)![0].trim().split('\n');
  const [head, , ...rows] = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
  const bottom = TOP + ROW * rows.length;

  const axis = Array.from({ length: MOST - LEAST + 1 }, (_, i) => 2 ** (LEAST + i)).flatMap((ratio) => [
    `<path d="M${position(ratio)} ${TOP - 4}V${bottom}" stroke="${ratio === 1 ? '#444' : '#ddd'}"/>`,
    text(position(ratio), bottom + 16, 'middle', `${ratio}x`),
  ]);
  const legend = PEERS.flatMap(({ label, colour }, k) => [
    `<rect x="${LEFT + 160 * k}" y="32" width="12" height="12" fill="${colour}"/>`,
    text(LEFT + 160 * k + 18, 42, 'start', label),
  ]);
  const bars = rows.flatMap((row, i) => [
    text(LEFT - 12, TOP + ROW * i + BAR + 5, 'end', row[0]),
    ...PEERS.flatMap(({ column, colour }, k) => {
      const figure = row[head.indexOf(column)];
      if (!(Number(figure) > 0)) return [];
      const [even, end, y] = [position(1), position(Number(figure)), TOP + ROW * i + (BAR + 1) * k];
      return [
        `<rect x="${Math.min(even, end)}" y="${y}" width="${Math.abs(end - even)}" height="${BAR}" fill="${colour}"/>`,
        end < even ? text(end - 4, y + BAR - 1, 'end', figure) : text(end + 4, y + BAR - 1, 'start', figure),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(LEFT, 20, 'start', 'Speed of lapack-ts against native code on one thread; further right is faster'),
    ...axis,
    ...legend,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
