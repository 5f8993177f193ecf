/** Recovers a complex signal from a blurred, noisy copy, with the Tikhonov parameter chosen through the GSVD. */
import { dznrm2 } from 'lapack-ts';
import { gsvd, residuals } from './gsvd';
import { deblurringProblem } from './problem';
import { tikhonov } from './tikhonov';

const n = 80;
const noiseLevel = 0.01;
const { blur, difference, signal, observed } = deblurringProblem(n, noiseLevel);

const factors = gsvd(n, n - 1, blur, difference);
const { gcv, solve } = tikhonov(factors, observed);
const candidates = Array.from({ length: 121 }, (_, i) => 10 ** (i / 20 - 4));
const lambda = candidates.reduce((best, candidate) => (gcv(candidate) < gcv(best) ? candidate : best));
const restored = solve(lambda);

function plot(x: Float64Array) {
  const modulus = (i: number) => Math.hypot(x[2 * i], x[2 * i + 1]);
  return Array.from({ length: n }, (_, i) => ' ▁▂▃▄▅▆▇█'[Math.min(8, Math.round(8 * modulus(i)))]).join('');
}

function error(x: Float64Array) {
  const deviation = x.map((part, index) => part - signal[index]);
  return `${((100 * dznrm2(n, deviation, 1)) / dznrm2(n, signal, 1)).toPrecision(3)}%`;
}

const show = (label: string, value: string) => console.log(`  ${label.padEnd(24)}${value}`);

console.log(`Modulus of a complex signal of ${n} samples, under a Gaussian blur A and ${100 * noiseLevel}% noise`);
for (const [label, x] of Object.entries({ true: signal, observed, restored })) {
  console.log(`  ${label.padEnd(10)}${plot(x)}`);
}

console.log('\nTikhonov regularization with the first difference B');
show('lambda chosen by GCV', lambda.toPrecision(3));

console.log('\nError against the true signal');
show('observed', error(observed));
show('restored', error(restored));
show('with lambda / 100', error(solve(lambda / 100)));
show('with lambda * 100', error(solve(lambda * 100)));

console.log(`\nResiduals of zggsvd3 (K = ${factors.k}, L = ${factors.l})`);
for (const [label, value] of Object.entries(residuals(factors, blur, difference))) show(label, value.toExponential(1));
