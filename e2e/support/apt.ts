import { findOnPath, output } from './process';

export const systemPath = `${process.env.PATH ?? ''}:/usr/sbin:/sbin`;

export function aptGet(args: string[], cwd?: string): Promise<string> {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return output(['apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], { env, cwd });
}

/** Installs the Debian package of each program that is missing, and says so. */
export async function requirePrograms(packageOf: Record<string, string>): Promise<void> {
  const missing = Object.entries(packageOf).filter(([program]) => !findOnPath(program, systemPath));
  if (missing.length === 0) return;
  const packages = missing.map(([, name]) => name);
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) throw new Error(`Please install ${packages.join(', ')}.`);
  console.error(`Installing with apt-get: ${packages.join(', ')}`);
  await aptGet(['update']);
  await aptGet(['install', '-y', '--no-install-recommends', ...packages]);
}
