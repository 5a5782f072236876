import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { building, expectItServes, npm } from '../fixtures/installed';
import { projectRoot, tempDir } from '../support';

test('the packed tarball holds only the build, and serves once installed', building, async () => {
  const prefix = tempDir();
  const [{ filename, files }] = JSON.parse(await npm(projectRoot, 'pack', '--json', `--pack-destination=${prefix}`));
  expect(files.map(({ path }) => path).filter((path) => /\.(tsx?|map)$|^\.next\/cache\//.test(path))).toEqual([]);

  await npm(prefix, 'install', '--global', `--prefix=${prefix}`, `./${filename}`);
  expect(readdirSync(join(prefix, 'lib/node_modules/stowage/node_modules'))).not.toContain('ssh2');
  await expectItServes(join(prefix, 'bin/stowage'));
});
