import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, projectRoot, startDashboard, tempDir } from '../support';
import { neutralEnv } from '../support/process';

// As in a user's shell: an outer `npm test` passes its own settings down in lower-case variables.
const env = Object.fromEntries(
  Object.entries(neutralEnv()).filter(([name]) => !/^npm_(?!config_(registry|cafile))/.test(name)),
);
const npm = (cwd, ...args) => output(['npm', ...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd, env });
const building = { timeout: 900_000 };

async function expectItServes(bin) {
  const dashboard = await startDashboard({ command: [bin] });
  const page = await (await dashboard.fetch('/volumes')).text();
  const assets = page.match(/\/_next\/static\/[^"\\]+\.(js|css)/g);
  expect(assets.length).toBeGreaterThan(0);
  for (const asset of new Set(assets))
    expect((await dashboard.fetch(asset, { method: 'HEAD' })).status, asset).toBe(200);

  const { entries } = await dashboard.json('/api/volumes/shop_pgdata/files?path=/');
  expect(entries.map(({ name }) => name)).toEqual(['PG_VERSION']);
  expect(await (await dashboard.fetch('/api/volumes/shop_pgdata/content?path=/PG_VERSION')).text()).toBe('16\n');
  await dashboard.stop();
}

/** A repository of the working tree as it is, committed or not. */
async function repository() {
  const directory = tempDir();
  const files = await output(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: projectRoot,
  });
  for (const file of files.split('\0').filter((name) => name && existsSync(join(projectRoot, name)))) {
    cpSync(join(projectRoot, file), join(directory, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Snapshot']]) {
    await output(['git', ...identity, ...args], { cwd: directory });
  }
  return directory;
}

test('the packed tarball holds only the build, and serves once installed', building, async () => {
  const prefix = tempDir();
  const [{ filename, files }] = JSON.parse(await npm(projectRoot, 'pack', '--json', `--pack-destination=${prefix}`));
  expect(files.map(({ path }) => path).filter((path) => /\.(tsx?|map)$|^\.next\/cache\//.test(path))).toEqual([]);

  await npm(prefix, 'install', '--global', `--prefix=${prefix}`, `./${filename}`);
  expect(readdirSync(join(prefix, 'lib/node_modules/stowage/node_modules'))).not.toContain('ssh2');
  await expectItServes(join(prefix, 'bin/stowage'));
});

test('a git URL builds, installs and serves', building, async () => {
  const project = tempDir();
  writeFileSync(join(project, 'package.json'), '{}');
  await npm(project, 'install', `git+file://${await repository()}`);
  await expectItServes(join(project, 'node_modules/.bin/stowage'));
});
