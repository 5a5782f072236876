import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { machine } from 'node:os';
import { join } from 'node:path';
import { aptGet, systemPath } from './apt';
import { findOnPath, output } from './process';
import { tempDir } from './scratch';
import { unpackOnce } from './unpack-once';

const isRoot = process.getuid?.() === 0;

/** Unpacked with the libraries that the machine lacks, and not installed, which would start a service. */
async function download(work: string): Promise<void> {
  if (!isRoot || !findOnPath('apt-get')) throw new Error('Please install openssh-server.');
  const own = ['-o', `Dir::Cache::archives=${work}`, '-o', 'APT::Sandbox::User=root'];
  await aptGet(['update']);
  await aptGet([
    ...own,
    'install',
    '-y',
    '--download-only',
    '--reinstall',
    '--no-install-recommends',
    'openssh-server',
  ]);
  for (const deb of (await readdir(work)).filter((name) => name.endsWith('.deb')))
    await output(['dpkg-deb', '-x', join(work, deb), join(work, 'tree')]);
}

async function unpackedSshd(): Promise<string[]> {
  const unpacked = await unpackOnce('sshd-v1', 'openssh-server', download);
  const libraries = ['usr/lib', 'lib'].map((folder) => join(unpacked, folder, `${machine()}-linux-gnu`));
  // From OpenSSH 9.8, sshd hands over to other programs.
  const parts = Object.entries({ SshdSessionPath: 'sshd-session', SshdAuthPath: 'sshd-auth' })
    .map(([option, name]) => [option, join(unpacked, 'usr/lib/openssh', name)] as const)
    .flatMap(([option, path]) => (existsSync(path) ? ['-o', `${option}=${path}`] : []));
  return ['env', `LD_LIBRARY_PATH=${libraries.join(':')}`, join(unpacked, 'usr/sbin/sshd'), ...parts];
}

/** As root, sshd needs the user that its package would add. It gets an /etc/passwd with one that only it sees. */
function withItsUser(command: string[]): string[] {
  const users = readFileSync('/etc/passwd', 'utf8');
  if (/^_?sshd:/m.test(users)) return command;
  const passwd = join(tempDir(), 'passwd');
  writeFileSync(passwd, `${users}sshd:x:65534:65534::/run/sshd:/usr/sbin/nologin\n`);
  return ['unshare', '--mount', 'sh', '-ec', 'mount --bind "$0" /etc/passwd; exec "$@"', passwd, ...command];
}

/** What runs sshd: the machine's own, or else Debian's. */
export async function sshdCommand(): Promise<string[]> {
  const installed = findOnPath('sshd', systemPath);
  const command = installed ? [installed] : await unpackedSshd();
  if (!isRoot) return command;
  mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });
  return withItsUser(command);
}
