import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

function packagesIn(lockfile) {
  const path = join(root, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Compares the lockfile with npm's own record of node_modules. Optional packages are for other platforms. */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

export async function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing packages…');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // On Windows, `npm` is a batch file that only a shell can start.
  const npm = process.env.npm_execpath;
  await (npm?.endsWith('npm-cli.js') ? run(process.execPath, [npm, ...args]) : run('npm', args));
}
