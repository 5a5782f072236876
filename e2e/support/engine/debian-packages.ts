import { existsSync } from 'node:fs';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { aptGet, requirePrograms, systemPath } from '../apt';
import { findOnPath, output } from '../process';
import { unpackOnce } from '../unpack-once';
import type { EngineVersion } from './driver';

// Unpacked, not installed: two versions fit side by side, no service starts, and the machine's own Docker stays.
const packages = {
  common: ['runc/bookworm', 'tini/bookworm', 'busybox-static/bookworm', 'docker-cli/forky', 'docker-compose/forky'],
  old: ['docker.io/bookworm', 'containerd/bookworm'],
  current: ['docker.io/forky', 'containerd/forky'],
};
const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** Uses package lists of its own, so that the machine's apt sources stay as they are. */
async function download(work: string): Promise<void> {
  await aptGet(['update']);
  const mirrors = await output(['apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian']);
  const [mirror] = mirrors.split('\n');
  if (!mirror) throw new Error('apt knows no Debian mirror. STOWAGE_TEST_NESTED=1 uses an engine in a container.');
  for (const name of ['lists/partial', 'cache', 'empty']) await mkdir(join(work, name), { recursive: true });
  const sources = ['bookworm', 'forky'].map((suite) => `deb [signed-by=${keyring}] ${mirror} ${suite} main\n`);
  await writeFile(join(work, 'sources.list'), sources);
  const own = [
    'APT::Sandbox::User=root',
    'Acquire::Languages=none',
    `Dir::Etc::sourcelist=${work}/sources.list`,
    `Dir::Etc::sourceparts=${work}/empty`,
    `Dir::State::lists=${work}/lists`,
    `Dir::Cache=${work}/cache`,
  ].flatMap((option) => ['-o', option]);
  await aptGet([...own, 'update']);
  await Promise.all(
    Object.entries(packages).map(async ([group, names]) => {
      const debs = join(work, group);
      const tree = join(work, 'tree', group);
      for (const directory of [debs, tree]) await mkdir(directory, { recursive: true });
      await aptGet([...own, 'download', ...names], debs);
      for (const deb of await readdir(debs)) await output(['dpkg-deb', '-x', join(debs, deb), tree]);
    }),
  );
}

/** Gets what a private dockerd needs. Gives the PATH to run it with, and the directories of the CLI's plugins. */
export async function provideDocker(version: EngineVersion): Promise<{ path: string; plugins: string[] }> {
  await requirePrograms({ ip: 'iproute2', iptables: 'iptables', nsenter: 'util-linux', python3: 'python3' });
  if (!existsSync(keyring)) {
    if (version === 'current' && ['dockerd', 'busybox'].every((name) => findOnPath(name, systemPath))) {
      return { path: systemPath, plugins: [] };
    }
    throw new Error(
      'Outside Debian, a private engine is the installed dockerd, and needs a static busybox. ' +
        'STOWAGE_TEST_NESTED=1 uses an engine in a container, of either version.',
    );
  }
  const unpacked = await unpackOnce('v1', 'packages of Docker 20.10 and current Docker', download);
  const directories = ['common', version].flatMap((group) =>
    ['usr/sbin', 'usr/bin', 'bin'].map((directory) => join(unpacked, group, directory)),
  );
  return {
    path: [...directories, systemPath].join(':'),
    plugins: [join(unpacked, 'common/usr/libexec/docker/cli-plugins')],
  };
}
