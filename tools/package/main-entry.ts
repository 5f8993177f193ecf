/**
 * The main entry point, in two forms. Bundlers and browsers get one static file, which they can shake. Node gets a stub
 * for each routine, which loads the chunks of its family and precision on its first call.
 */
import { basename } from 'node:path';
import { transform } from 'esbuild';
import type { Generated } from '../generator/generate';
import { bundle, writeFile } from './bundle';

/** Keeps the names of functions, for stack traces and profiles: outside a bundle, esbuild renames only locals. */
async function withShortLocals(code: string, minifyWhitespace: boolean): Promise<string> {
  // Without template literals, no line of the result starts inside a string.
  const supported = { 'template-literal': false };
  return (await transform(code, { minifyIdentifiers: true, minifyWhitespace, supported })).code;
}

const FUNCTION = /^(?:async )?function\b[^\n]*\{\n[^]*?^\}\n/gm;

export async function writeStaticFile(folder: string): Promise<void> {
  const [{ text }] = await bundle({ entryPoints: [`${folder}/index.ts`] });
  const exportsAt = text.lastIndexOf('\nexport {');
  const code = await withShortLocals(text.slice(0, exportsAt), false);
  // Only functions lose their whitespace: esbuild would also drop the marks that let a bundler remove unused values.
  const functions = await withShortLocals(code.match(FUNCTION)!.join(''), true);
  writeFile('dist/index.js', functions + (code.replace(FUNCTION, '') + text.slice(exportsAt)).replace(/^ +/gm, ''));
}

const IMPORT = /^import(?:\{([^}]*)\}from)?("[^"]*");/;
const EXPORT = /export\{([^}]*)\};\n$/;

/**
 * esbuild splits only ES modules, and its own CommonJS would put a getter before every call between chunks. A chunk has
 * its imports first and its exports last, and none of them is a variable that changes.
 */
async function asCommonJs(chunk: string): Promise<string> {
  const pairs = (list = ''): string[][] =>
    list
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(' as '));
  let [head, body] = ['', chunk];
  for (let found; (found = IMPORT.exec(body)); body = body.slice(found[0].length)) {
    // An import without names is only for side effects, which no chunk has.
    if (found[1]) head += `const{${pairs(found[1]).map((pair) => pair.join(':'))}}=require(${found[2]});`;
  }
  const exported = pairs(EXPORT.exec(body)?.[1]).map((pair) => pair.reverse().join(':'));
  return `"use strict";${head}${await withShortLocals(body.replace(EXPORT, ''), true)}module.exports={${exported}};\n`;
}

export async function writeChunks(folder: string, { exports }: Generated): Promise<void> {
  const chunks = await bundle({
    entryPoints: [...exports.keys()].map((path) => `${folder}/${path}.ts`),
    splitting: true,
    minifyWhitespace: true,
    outdir: 'dist/chunks',
    outExtension: { '.js': '.cjs' },
  });
  await Promise.all(chunks.map(async ({ path, text }) => writeFile(path, await asCommonJs(text))));
}

export function writeStubs({ exports, signatures }: Generated): void {
  const arities = new Map(signatures.map(({ name, params }) => [name, params.length]));
  const families = [...exports].filter(([path]) => path !== 'routines/core');
  const core = exports.get('routines/core')!;
  const stubs = families.flatMap(([, names], family) =>
    names.map((name) => {
      const list = Array.from({ length: arities.get(name)! }, (_, i) => String.fromCharCode(i < 26 ? 97 + i : 39 + i));
      return `function ${name}(${list}){return($${family}??=$(${family})).${name}(${list})}`;
    }),
  );
  const names = [...core, ...families.flatMap(([, names]) => names)];
  const code = [`let ${families.map((_, i) => `$${i}`)};`, `const{${core}}=$(-1);`, ...stubs].join('\n');

  // The paths stand in calls of `require`, so that a bundler that comes this way finds the chunks.
  const cases = families.map(([path], i) => `case ${i}:return require("./chunks/${basename(path)}.cjs");`);
  const loader = `(family)=>{switch(family){\n${cases.join('\n')}\ndefault:return require("./chunks/core.cjs")}}`;
  writeFile('dist/load.cjs', `"use strict";module.exports=${loader};\n`);
  writeFile('dist/index.mjs', `import $ from"./load.cjs";\n${code}\nexport{${names}};\n`);
  const marker = 'Object.defineProperty(module.exports,"__esModule",{value:true});';
  writeFile(
    'dist/index.cjs',
    `"use strict";const $=require("./load.cjs");\n${code}\nmodule.exports={${names}};${marker}\n`,
  );
}
