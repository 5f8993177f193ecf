import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';

/** The first list wins ties. Indices count from 1. */
function lamrg(a: RealVector, split: number, firstStep: number, secondStep: number, index: Int32Array): void {
  let i = firstStep > 0 ? 0 : split - 1;
  let j = secondStep > 0 ? split : a.length - 1;
  for (let k = 0; k < a.length; k++) {
    const takesFirst = i >= 0 && i < split && (j < split || j >= a.length || a.get(i) <= a.get(j));
    index[k] = (takesFirst ? i : j) + 1;
    if (takesFirst) i += firstStep;
    else j += secondStep;
  }
}

routine({ s: 'slamrg', d: 'dlamrg' }, 'Finds the permutation that merges two sorted lists into increasing order.')
  .size('n1', 'Elements of the first list.')
  .size('n2', 'Elements of the second.')
  .realVector('a', 'in', ({ n1, n2 }) => n1 + n2, 'The two lists, one after the other.')
  .integer('step1', '1 if the first list increases, and -1 if it decreases.')
  .require('step1', ({ step1 }) => Math.abs(step1) === 1, '1 or -1')
  .integer('step2', 'The same for the second list.')
  .require('step2', ({ step2 }) => Math.abs(step2) === 1, '1 or -1')
  .integers('index', 'out', ({ n1, n2 }) => n1 + n2, 'Where a has its least element, its next, and so on, from 1.')
  .spells({ step1: ['strd1', 'dtrd1'], step2: ['strd2', 'dtrd2'] })
  .inPlace()
  .sample({ step1: 1, step2: 1 })
  .runs(({ n1, a, step1, step2, index }) => lamrg(a, n1, step1, step2, index));
