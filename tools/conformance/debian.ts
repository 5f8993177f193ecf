/** Where Debian's liblapack-test and libblas-test put netlib's testers, their inputs and the reference libraries. */
import { existsSync } from 'node:fs';

export const FOLDERS = ['/usr/lib/x86_64-linux-gnu/lapack', '/usr/lib/x86_64-linux-gnu/blas'];

export function installed(file: string): string {
  const path = FOLDERS.map((folder) => `${folder}/${file}`).find(existsSync);
  if (!path) throw new Error(`cannot find ${file}: this needs x86-64 Debian with liblapack-test and libblas-test`);
  return path;
}
