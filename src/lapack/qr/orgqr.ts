import { larfb } from '../../aux/reflectors/larfb';
import { larft } from '../../aux/reflectors/larft';
import { QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, VectorOperand } from '../../core/views';
import { byColumns, fill } from '../../kernels/copy';
import { blockedReflectors, formedColumns, formedColumnsWork } from './arguments';
import { blockWidth, withoutZeroRows } from './method/blocks';
import { org2r } from './org2r';

/** Overwrites reflectors, as many as tau has, with the leading columns of their product. */
export function orgqr(a: Matrix, tau: VectorOperand): void {
  const width = blockWidth(a.rows);
  byColumns(a, (q) => {
    const blocks = Math.max(0, Math.floor((a.cols - QR_CROSSOVER) / width));
    const blocked = Math.min(tau.length, blocks * width);
    fill(q.block(0, blocked, blocked, q.cols - blocked), ZERO);
    org2r(q.from(blocked, blocked), tau.from(blocked));
    for (let end = blocked; end > 0; end -= width) {
      const j = Math.max(0, end - width);
      const start = mark();
      const panel = withoutZeroRows(q.block(j, j, q.rows - j, end - j));
      const { v, t } = larft(panel, tau.from(j));
      larfb(v, t, q.from(j, end).sliceRows(0, panel.rows));
      org2r(panel, tau.slice(j, end));
      fill(q.block(0, j, j, end - j), ZERO);
      release(start);
    }
  });
}

routine({ s: 'sorgqr', d: 'dorgqr', c: 'cungqr', z: 'zungqr' }, 'Forms the first n columns of the Q of geqrf.')
  .with(formedColumns)
  .with(formedColumnsWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => orgqr(a, tau));
