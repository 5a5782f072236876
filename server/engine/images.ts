import type { Readable } from 'node:stream';
import { StowageError } from '@/lib/api/errors';
import { readJsonLines } from '@/lib/api/json-lines';
import type { Engine } from './engine';
import { unlessMissing } from './errors';
import { HELPER_IMAGE_LABEL } from './labels';

const IMPORT_MS = 10 * 60_000;

interface ProgressLine {
  id?: string;
  status?: string;
  error?: string;
  errorDetail?: { message?: string };
  progressDetail?: { current?: number };
}

// The engine answers 200 and reports a failure inside the stream.
async function followProgress(stream: NodeJS.ReadableStream, onLine?: (line: ProgressLine) => void): Promise<void> {
  for await (const line of readJsonLines<ProgressLine>(stream as Readable)) {
    const failure = line.errorDetail?.message ?? line.error;
    if (failure) throw new StowageError(502, 'engine_error', `Docker says: ${failure}`);
    onLine?.(line);
  }
}

export async function hasImage(engine: Engine, image: string): Promise<boolean> {
  return (await unlessMissing(engine.request((docker) => docker.getImage(image).inspect()))) !== undefined;
}

export async function importHelperImage(engine: Engine, image: string, rootfs: Readable, env: string): Promise<void> {
  const changes = [`LABEL ${HELPER_IMAGE_LABEL}=1`, `ENV ${env}`];
  await followProgress(
    await engine.request((docker) => docker.importImage(rootfs, { repo: image, changes }), IMPORT_MS),
  );
}

export async function pullImage(engine: Engine, image: string, onBytes: (downloaded: number) => void): Promise<void> {
  const layers = new Map<string, number>();
  await followProgress(await engine.request((docker) => docker.pull(image)), ({ id, status, progressDetail }) => {
    if (!id || status !== 'Downloading') return;
    layers.set(id, progressDetail?.current ?? 0);
    onBytes([...layers.values()].reduce((sum, bytes) => sum + bytes, 0));
  });
}

/** Without force, so an image that another Stowage is running stays. */
export async function removeHelperImagesExcept(engine: Engine, kept: string): Promise<void> {
  const images = await engine.request((docker) => docker.listImages({ filters: { label: [HELPER_IMAGE_LABEL] } }));
  const outdated = images.filter(({ RepoTags }) => !RepoTags?.some((tag) => tag.endsWith(kept)));
  await Promise.allSettled(outdated.map(({ Id }) => engine.request((docker) => docker.getImage(Id).remove())));
}
