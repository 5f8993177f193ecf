/** Bundles the page's scripts and serves the page to this computer alone, on the port PORT or a free one from 8000. */
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));
const host = '127.0.0.1';
const { PORT } = process.env;

const bundler = await context({
  absWorkingDir: folder,
  entryPoints: ['page.ts', 'worker.ts'],
  outdir: 'bundled',
  bundle: true,
  format: 'esm',
  write: false,
});
try {
  await bundler.rebuild();
  const { port } = await bundler.serve({ host, port: PORT ? Number(PORT) : undefined, servedir: folder });
  console.log(`Open http://${host}:${port}/ in a browser. Ctrl-C stops the server.`);
} catch (error) {
  console.error(`Cannot serve the page: ${(error as Error).message}`);
  process.exitCode = 1;
  await bundler.dispose();
}
