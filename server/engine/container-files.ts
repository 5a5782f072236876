import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import { StowageError } from '@/lib/api/errors';
import type { Engine } from './engine';
import { unlessMissing } from './errors';
import { HELPER_LABEL } from './labels';
import { inspectContainer } from './read';

/** Where an overlay driver keeps what the container wrote. Other drivers, and containerd's image store, do not tell. */
export async function upperDirectory(engine: Engine, id: string): Promise<string | undefined> {
  const reply = (await inspectContainer(engine, id)) as { GraphDriver?: { Data?: { UpperDir?: string } } } | undefined;
  return reply?.GraphDriver?.Data?.UpperDir;
}

const DELETED = 2;

/** What `docker diff` lists as added or changed, folders included. */
export async function changedPaths(engine: Engine, id: string): Promise<Set<string>> {
  const changes = await engine.request(
    (docker) => docker.getContainer(id).changes() as Promise<{ Path: string; Kind: number }[] | null>,
  );
  return new Set(changes?.filter(({ Kind }) => Kind !== DELETED).map(({ Path }) => Path));
}

/** A tar of the container without its mounts. Unlike `docker cp`, it does not set them up, which creates missing paths. */
export const exportContainer = (engine: Engine, id: string): Promise<Readable> =>
  engine.request((docker) => docker.getContainer(id).export() as Promise<Readable>);

/** A container that is never started, through which the engine hands out an image's files. Remove it with `removeHelper`. */
export async function createImageReader(engine: Engine, image: string): Promise<string> {
  const details = await unlessMissing(engine.request((docker) => docker.getImage(image).inspect()));
  if (!details) throw new StowageError(404, 'no_such_image', 'The image is no longer on this host.');
  const volumes = Object.keys((details.Config as { Volumes?: object | null } | null)?.Volumes ?? {});
  const relative = volumes.find((path) => !path.startsWith('/'));
  if (relative !== undefined) {
    const message = `The image has the relative \`VOLUME ${relative}\`, so reading it would create a volume.`;
    throw new StowageError(422, 'image_unreadable', message);
  }
  const container = await engine.request((docker) =>
    docker.createContainer({
      name: `stowage-image-${randomBytes(4).toString('hex')}`,
      Image: details.Id,
      Entrypoint: ['/stowage-never-starts-this'],
      Cmd: [],
      WorkingDir: '/',
      Labels: { [HELPER_LABEL]: 'image' },
      NetworkDisabled: true,
      HostConfig: {
        NetworkMode: 'none',
        // The engine makes no volume for a VOLUME that has a mount, and mounts a tmpfs only at the start.
        Mounts: [...new Set(volumes.map((path) => posix.resolve(path)))].map((Target) => ({
          Type: 'tmpfs',
          Source: '',
          Target,
        })),
      },
    }),
  );
  return container.id;
}

/** A tar of a path in an image reader, after any symlinks, under one top-level name. Undefined if nothing is there. */
export async function archiveOfPath(engine: Engine, reader: string, path: string): Promise<Readable | undefined> {
  const head = await unlessMissing(
    engine.request((docker) => docker.getContainer(reader).infoArchive({ path }) as Promise<IncomingMessage>),
  );
  if (!head) return undefined;
  const stat = Buffer.from(String(head.resume().headers['x-docker-container-path-stat']), 'base64').toString();
  const { linkTarget } = JSON.parse(stat) as { linkTarget?: string };
  return unlessMissing(
    engine.request(
      (docker) => docker.getContainer(reader).getArchive({ path: linkTarget || path }) as Promise<Readable>,
    ),
  );
}
