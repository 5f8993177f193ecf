/** The package as a user gets it: packed, and installed where nothing of this checkout can be resolved. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** A user's project in a temporary folder. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'lapack-ts-')));

  path(name) {
    return join(this.folder, name);
  }

  write(name, text) {
    writeFileSync(this.path(name), text);
    return name;
  }

  /** What a command prints. It must succeed. */
  run(command, args) {
    const shell = command === 'npm' && process.platform === 'win32';
    // A package manager may set NODE_PATH, which would let `require` find the checkout's packages.
    const env = { ...process.env, NODE_PATH: '' };
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: this.folder, env, shell, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  }

  node(...args) {
    return this.run(process.execPath, args);
  }

  #npm(...args) {
    return this.run('npm', [...args, '--offline', '--ignore-scripts', '--cache', 'cache']);
  }

  /** Packs the last build into this folder. Returns npm's report, with the path of the `tarball`. */
  pack() {
    // npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist under the other tests.
    // So a copy of the checkout is packed, without that script.
    const copy = this.path('checkout');
    mkdirSync(copy);
    for (const name of readdirSync(root).filter((name) => !['node_modules', '.git'].includes(name))) {
      cpSync(join(root, name), join(copy, name), { recursive: true });
    }
    const scripts = { ...manifest.scripts, prepare: undefined };
    this.write('checkout/package.json', JSON.stringify({ ...manifest, scripts }));
    const [report] = JSON.parse(this.#npm('pack', './checkout', '--json'));
    rmSync(copy, { recursive: true });
    return { ...report, tarball: this.path(report.filename) };
  }

  install(tarball) {
    this.write('package.json', '{ "private": true }');
    this.#npm('install', '--no-audit', '--no-fund', tarball);
  }

  /** Links in the declared peers and nothing else. They find their own dependencies in the checkout. */
  linkPeers() {
    for (const name of Object.keys(manifest.peerDependencies ?? {})) {
      const link = this.path(`node_modules/${name}`);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(root, 'node_modules', name), link, 'junction');
    }
  }

  /** A program, bundled for browsers. */
  async bundle(contents, options) {
    const stdin = { contents, resolveDir: this.folder };
    const result = await build({ stdin, bundle: true, format: 'esm', platform: 'browser', write: false, ...options });
    return result.outputFiles[0].text;
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
