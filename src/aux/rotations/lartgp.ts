import { copySign } from '../../core/floats';
import { routine } from '../../core/routine';
import { Givens } from './method/givens';

function lartgp(f: number, g: number): { cs: number; sn: number; r: number } {
  if (g === 0) return { cs: copySign(1, f), sn: 0, r: Math.abs(f) };
  if (f === 0) return { cs: 0, sn: Math.sign(g), r: Math.abs(g) };
  // The rotation is known even if r overflows.
  const factor = Math.abs(f) + Math.abs(g) > 1e308 ? 0.25 : 1;
  const rotation = new Givens();
  const r = rotation.make(f * factor, g * factor) / factor;
  return { cs: rotation.c, sn: rotation.s, r };
}

routine(
  { s: 'slartgp', d: 'dlartgp' },
  'Makes the plane rotation [cs sn; -sn cs] that maps (f, g) to (r, 0) with r >= 0.',
)
  .real('f', 'The element to keep.')
  .real('g', 'The element to annihilate.')
  .output('cs', 'real', 'The cosine.')
  .output('sn', 'real', 'The sine.')
  .output('r', 'real', 'The norm of (f, g).')
  .inPlace()
  .runs(({ f, g }) => lartgp(f, g));
