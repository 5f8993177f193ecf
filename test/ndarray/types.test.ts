import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("result types follow dtype and options, and mix with stdlib's", () => {
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const ours = [pathOf('usage.ts'), pathOf('../../dist/ndarray.d.cts')];
  const program = ts.createProgram([...ours, pathOf('../../node_modules/@stdlib/types/index.d.ts')], options);
  const diagnostics = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});

test('the published types need no other file', () => {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(
    readFileSync(pathOf('../../dist/ndarray.d.cts'), 'utf8'),
  );
  expect([...importedFiles, ...typeReferenceDirectives]).toEqual([]);
});
