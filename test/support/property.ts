/** Seeded property tests with fast-check. */
import fc from 'fast-check';

/** The same cases in every run; PROPERTY_SEED=n in the environment explores others. */
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

/** Runs `check` on `runs` records drawn from `fields`. Each precision gets its own cases. */
export function forAll(precision, runs, fields, check) {
  const seed = 256 * SEED + precision.prefix.charCodeAt(0);
  const property = fc.property(fc.record(fields), (values) => void check(values));
  fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
}

/** Uniform, where fast-check's own integers crowd at the ends of their range. */
export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** A seed for `seededRandom`. */
export const anySeed = fc.noShrink(between(0, 2 ** 31 - 1));

/** A small dimension, often 0 or 1. */
export const smallSize = fc.oneof({ arbitrary: between(0, 2), weight: 1 }, { arbitrary: between(3, 20), weight: 3 });

/** Extra rows in a leading dimension, for each of `count` arrays. */
export const paddings = (count) => fc.array(between(0, 3), { minLength: count, maxLength: count });

/** An option as callers spell it: one of `words`, whole or by its first letter in either case. */
export const option = (...words) => fc.constantFrom(...words.flatMap((word) => [word[0], word[0].toLowerCase(), word]));

/** A share of a count, often all of it: resolve it with `portion`. */
export const share = fc.oneof(fc.constant(100), between(0, 100));
export const portion = (percent, count) => Math.round((percent * count) / 100);
