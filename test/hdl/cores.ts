const ROUNDINGS = ['nearest', 'floor', 'convergent', 'zero'];

/** Small cores of every structure. The modes and the widths go round at other periods. */
export const CORES = [
  [1, 1],
  [2, 2],
  [3, 3],
  [5, 5],
  [6, 6],
  [3, 1],
  [6, 4],
  [1, 2],
  [2, 5],
]
  .flatMap(([rows, cols]) =>
    [false, true].flatMap((complex) =>
      ['cyclic', 'parallel'].flatMap((schedule) =>
        ['qr', 'covariance'].map((preprocess) => ({ rows, cols, complex, schedule, preprocess })),
      ),
    ),
  )
  .filter(({ rows, cols, preprocess }) => preprocess === 'qr' || rows * cols < 25)
  .map((structure, k) => ({
    ...structure,
    type: {
      wordLength: [8, 5, 11, 2, 17][k % 5],
      fractionLength: 3,
      rounding: ROUNDINGS[(k + Math.floor(k / 4)) % 4],
      overflow: k % 3 ? 'saturate' : 'wrap',
    },
    iterations: structure.cols > 3 ? 1 : 2,
    ...[
      {},
      { guardBits: 0 },
      { guardBits: 1, cordicSteps: 1 },
      { guardBits: 3 },
      { cordicSteps: 7 },
      { guardBits: 2, cordicSteps: 26 },
      { guardBits: 0, cordicSteps: 4 },
    ][k % 7],
  }));

export const labelled = (cores) => cores.map((core) => [JSON.stringify(core).replaceAll('"', ''), core]);
