import { copyFileSync, cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npm } from '../fixtures/installed';
import { output, projectRoot, tempDir, type Engine } from '../support';
import { findOnPath } from '../support/process';

const PROGRAMS = ['tar', 'env', 'sh', 'bash', 'getconf', 'ldd'];
// The compiler and the other native packages of the build link against these.
const MORE_LIBRARIES = ['librt.so.1', 'libutil.so.1', 'libdl.so.2', 'libpthread.so.0'];

const pathOf = (program: string) => realpathSync(findOnPath(program) ?? program);

/** The engine has no uplink, so the image brings every package that the Dockerfile installs. */
async function fillCache(cache: string): Promise<void> {
  const [build, runtime] = [tempDir(), tempDir()];
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(join(projectRoot, file), join(build, file));
  const { dependencies } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  writeFileSync(join(runtime, 'package.json'), JSON.stringify({ dependencies }));
  await npm(build, 'ci', '--include=dev', '--ignore-scripts', `--cache=${cache}`);
  await npm(runtime, 'install', '--omit=optional', '--ignore-scripts', `--cache=${cache}`);
}

/** Imports this machine's Node, npm, shell and GNU tar as an image that needs no registry. */
export async function makeBaseImage(engine: Engine, name: string): Promise<void> {
  const root = tempDir();
  const add = (file: string, path = file) => cpSync(realpathSync(file), join(root, path));
  const programs = { node: process.execPath, ...Object.fromEntries(PROGRAMS.map((each) => [each, pathOf(each)])) };
  for (const [program, file] of Object.entries(programs)) add(file, `usr/bin/${program}`);
  // ldd is itself a script.
  const linked = await output(['ldd', ...Object.values(programs).filter((file) => file !== pathOf('ldd'))]);
  const libraries = [...linked.matchAll(/(\/\S+) \(0x/g)].map(([, path]) => path);
  const glibc = dirname(libraries.find((path) => path.endsWith('/libc.so.6')));
  for (const library of new Set([...libraries, ...MORE_LIBRARIES.map((each) => join(glibc, each))])) add(library);

  cpSync(dirname(dirname(pathOf('npm'))), join(root, 'usr/lib/node_modules/npm'), {
    recursive: true,
    verbatimSymlinks: true,
  });
  symlinkSync('../lib/node_modules/npm/bin/npm-cli.js', join(root, 'usr/bin/npm'));
  symlinkSync('usr/bin', join(root, 'bin'));
  mkdirSync(join(root, 'tmp'));
  await fillCache(join(root, 'root/.npm'));

  // The cache is filed by address.
  const registry = await npm(root, 'config', 'get', 'registry');
  const env = `ENV PATH=/usr/bin HOME=/root npm_config_offline=true npm_config_registry=${registry}`;
  await engine.sh('tar -c -C "$1" . | docker import -c "$2" - "$3"', [root, env, name]);
}
