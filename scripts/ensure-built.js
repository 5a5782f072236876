import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const inputs = ['app', 'components', 'lib', 'public', 'server', 'scripts/bundle.js', 'scripts/unused-modules.js'];
const rootInput = /^(package-lock\.json|tsconfig\.json|(next|postcss)\.config\.js|(proxy|instrumentation)\.ts)$/;
const outputs = ['dist/cli.js', 'dist/agent.cjs', '.next/BUILD_ID'];
const stamp = join(root, 'dist/.stamp');

function filesAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats || /\.test\.tsx?$/.test(path)) return [];
  return stats.isDirectory() ? readdirSync(join(root, path)).flatMap((name) => filesAt(join(path, name))) : [path];
}

/** By content, because a checkout or a rebase changes the times of files that are the same. */
function hashInputs() {
  const hash = createHash('sha256').update(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version);
  const files = [...inputs, ...readdirSync(root).filter((name) => rootInput.test(name))].flatMap(filesAt);
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

export async function build() {
  const hash = hashInputs();
  rmSync(stamp, { force: true });
  // A test runner's NODE_ENV must not reach the build.
  const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  await run(process.execPath, ['scripts/bundle.js'], env);
  await run(process.execPath, ['node_modules/next/dist/bin/next', 'build'], env);
  writeFileSync(stamp, hash);
}

export async function ensureBuilt() {
  const isWhole = existsSync(stamp) && outputs.every((file) => existsSync(join(root, file)));
  if (isWhole && readFileSync(stamp, 'utf8') === hashInputs()) return;
  console.error('Building…');
  await build();
}
