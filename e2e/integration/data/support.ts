import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pack, type Headers } from 'tar-stream';
import { IMAGE, runCli, tempDir, treeDiff, uniqueName } from '../../support';
import type { CliOptions } from '../../support/cli';
import type { Engine } from '../../support/engine/engine';

/** Runs a command that must succeed, and gives its JSON. */
export async function stowage(args: string[], options: CliOptions = {}): Promise<ReturnType<typeof JSON.parse>> {
  const { status, stdout, stderr } = await runCli([...args, '--json'], options);
  if (status !== 0) throw new Error(`stowage ${args.join(' ')} ended with ${String(status)}:\n${stderr}`);
  return JSON.parse(stdout);
}

export function tarOf(entries: (Headers & { content?: string | Buffer })[]): Promise<Buffer> {
  const archive = pack();
  for (const { content = '', ...header } of entries) {
    if ((header.type ?? 'file') === 'file') archive.entry(header, content);
    else archive.entry(header);
  }
  archive.finalize();
  return buffer(archive);
}

/** What a shell script on the engine's host writes to "$OUT". */
export async function madeBy(engine: Engine, script: string, args: string[] = []): Promise<Buffer> {
  const file = join(tempDir(), 'out');
  await engine.sh(`OUT="$1"; shift\n${script}\nchmod a+r "$OUT"`, [file, ...args]);
  return readFileSync(file);
}

/** A copy of a volume as it is now, to compare it with later. */
export async function remember(
  engine: Engine,
  volume: string,
): Promise<(other?: string) => ReturnType<typeof treeDiff>> {
  const copy = join(engine.directory, uniqueName('copy'));
  await engine.sh('cp -a "$1" "$2"', [await engine.volumePath(volume), copy]);
  return async (other = volume) => treeDiff(engine, copy, await engine.volumePath(other));
}

/** A container that has the volume mounted, and stops at once. */
export async function runOn(engine: Engine, volume: string, ...flags: string[]): Promise<string> {
  const name = uniqueName('user');
  await engine.docker(
    'run',
    '-d',
    '--name',
    name,
    '--network=none',
    '--stop-signal=KILL',
    '-v',
    `${volume}:/data`,
    ...flags,
    IMAGE,
  );
  return name;
}

export const stateOf = (engine: Engine, container: string, field = 'Status'): Promise<string> =>
  engine.docker('inspect', `--format={{.State.${field}}}`, container);

export const labelsOf = async (engine: Engine, volume: string): Promise<unknown> =>
  JSON.parse(await engine.docker('volume', 'inspect', '--format={{json .Labels}}', volume)) ?? {};

export const exists = async (engine: Engine, volume: string): Promise<boolean> =>
  (await engine.tryDocker(['volume', 'inspect', volume])).status === 0;

/** A volume that is a folder of the engine's host, as an NFS volume is a folder of its server. */
export async function bindBacked(engine: Engine): Promise<{ volume: string; folder: string }> {
  const volume = uniqueName('backed');
  const folder = join(engine.directory, volume);
  await engine.sh('mkdir "$1"; echo original > "$1/file"', [folder]);
  await engine.docker('volume', 'create', '-o', 'type=none', '-o', 'o=bind', '-o', `device=${folder}`, volume);
  return { volume, folder };
}
