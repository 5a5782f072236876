import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { building, expectItServes, npm } from '../fixtures/installed';
import { output, projectRoot, tempDir } from '../support';
import { neutralEnv } from '../support/process';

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

test('a global install of a git URL is refused with a line that works', building, async () => {
  const [prefix, url] = [tempDir(), `git+file://${await repository()}`];
  const refusal = await npm(prefix, 'install', '--global', `--prefix=${prefix}`, url).then(() => '', String);
  const [line] = /npm install --global .*GIT_URL.*/.exec(refusal) ?? [];
  expect(line, refusal).toBeDefined();
  const env = { ...neutralEnv(), npm_config_prefix: tempDir(), npm_config_prefer_offline: 'true' };
  await output(['sh', '-ec', line.replace('GIT_URL', url)], { cwd: prefix, env });
  await expectItServes(join(env.npm_config_prefix, 'bin/stowage'));
});

test('a git URL builds, installs and serves', building, async () => {
  const project = tempDir();
  writeFileSync(join(project, 'package.json'), '{}');
  await npm(project, 'install', `git+file://${await repository()}`);
  await expectItServes(join(project, 'node_modules/.bin/stowage'));
});
