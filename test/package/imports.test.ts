/** Imports point one way, between layers and between families. */
import { readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../support/manual';
import { signatures } from '../support/signatures';

/** From the bottom. Every other folder of src is an entry point, which uses the published routines. */
const LAYERS = ['types', 'runtime', 'core', 'kernels', 'staging', 'blas', 'aux', 'lapack', 'driver'];
const WITH_FAMILIES = LAYERS.slice(LAYERS.indexOf('blas'));

const imports = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const from = file.replaceAll('\\', '/').slice(0, -3);
    return ts
      .preProcessFile(readFileSync(join(root, 'src', file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [from, posix.join(posix.dirname(from), fileName)]);
  });

const layerOf = (path) => path.split('/')[0];
const familyOf = (path) => path.split('/', WITH_FAMILIES.includes(layerOf(path)) ? 2 : 1).join('/');

/** The edges that remain once all have been taken away that lead to what imports nothing more. */
function cyclesIn(edges) {
  const rest = edges.filter(
    ([from, to]) => edges.some(([other]) => other === to) && edges.some(([, other]) => other === from),
  );
  return rest.length === edges.length ? rest.map((edge) => edge.join(' -> ')) : cyclesIn(rest);
}

test('no layer imports one above it, and no entry point imports a template', () => {
  const rank = (path) => (LAYERS.includes(layerOf(path)) ? LAYERS.indexOf(layerOf(path)) : Infinity);
  const isTemplate = (path) => rank(path) > LAYERS.indexOf('core') && rank(path) < Infinity;
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([from, to]) => rank(to) > rank(from) || (rank(from) === Infinity && isTemplate(to)))).toEqual(
    [],
  );
});

test('no two families import each other, directly or not', () => {
  const edges = new Set(imports.map((edge) => edge.map(familyOf).join(' ')));
  expect(cyclesIn([...edges].map((edge) => edge.split(' ')).filter(([from, to]) => from !== to))).toEqual([]);
  expect(cyclesIn(['ab', 'bc', 'ca', 'cd'].map((edge) => [...edge]))).toHaveLength(3);
});

test('every template lies directly in the folder of a family', () => {
  const misplaced = signatures.filter(
    ({ template }) => template.split('/').length !== 3 || !WITH_FAMILIES.includes(layerOf(template)),
  );
  expect(misplaced.map(({ template }) => template)).toEqual([]);
});
