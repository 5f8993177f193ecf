/** Matrices as the beats of a stream. */
import { decompose } from '../decompose';
import { type Grid, tabulate } from '../grid';
import { integersOf, openMatrix } from '../matrix';
import type { Core } from './core';

/** A word is sign-extended to whole bytes. */
const slotOf = (wordLength: number): number => 8 * Math.ceil(wordLength / 8);

export function beatBits({ isComplex }: Core, wordLength: number): number {
  return (isComplex ? 2 : 1) * slotOf(wordLength);
}

export function toBeats({ re, im }: Grid<bigint>, wordLength: number): bigint[] {
  const slot = slotOf(wordLength);
  return re.map((x, at) => BigInt.asUintN(slot, x) | (BigInt.asUintN(slot, im?.[at] ?? 0n) << BigInt(slot)));
}

/** What the core sends for these beats of A. Like the core, it ignores the bits that extend the sign. */
export function answerTo(core: Core, beats: bigint[]): bigint[] {
  const { rows, cols, isComplex, type, plan } = core;
  const a = tabulate(rows, cols, isComplex, (i, j, name) =>
    BigInt.asIntN(type.wordLength, beats[i * cols + j] >> BigInt(name === 're' ? 0 : slotOf(type.wordLength))),
  );
  const { S, U, V } = decompose(a, type, plan);
  return [S, U, V].flatMap((result) => {
    const opened = openMatrix('jacobiSvdHdl', result);
    return toBeats(integersOf(opened.contents, opened.type), result.wordLength);
  });
}
