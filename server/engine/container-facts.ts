import type { Readable } from 'node:stream';
import { extract } from 'tar-stream';
import type Docker from 'dockerode';
import type { Engine } from './engine';
import { unlessMissing, withDeadline } from './errors';

const LARGEST_TABLE_BYTES = 1_000_000;
const READ_MS = 10_000;

/** What `docker ps --size` shows. */
export async function layerSizes(engine: Engine, id: string): Promise<{ writtenBytes: number; imageBytes: number }> {
  const options = { size: true } as Docker.ContainerInspectOptions;
  const reply = await engine.request((docker) => docker.getContainer(id).inspect(options));
  const { SizeRw = 0, SizeRootFs = 0 } = reply as { SizeRw?: number; SizeRootFs?: number };
  if (SizeRw < 0) throw new Error('The engine could not measure the container.');
  return { writtenBytes: SizeRw, imageBytes: SizeRootFs - SizeRw };
}

async function onlyFileOf(archive: Readable): Promise<string> {
  const members = extract();
  archive.on('error', (error) => members.destroy(error)).pipe(members);
  for await (const member of members) {
    const { type, size = 0, name } = member.header;
    if (type !== 'file' || size > LARGEST_TABLE_BYTES) throw new Error(`Its ${name} is not a small, plain file.`);
    const chunks: Buffer[] = [];
    for await (const chunk of member) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks).toString();
  }
  return '';
}

/** Empty if there is none. The engine sets up the container's mounts for this, and creates a missing bind source. */
export async function readContainerText(engine: Engine, id: string, path: string): Promise<string> {
  const archive = await unlessMissing(
    engine.request((docker) => docker.getContainer(id).getArchive({ path }) as Promise<Readable>),
  );
  return archive ? withDeadline(onlyFileOf(archive), READ_MS).finally(() => archive.destroy()) : '';
}
