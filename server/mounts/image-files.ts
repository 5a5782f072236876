import type { FileTally } from '@/lib/mounts/model';
import { isEngineFile, Tally } from '@/lib/mounts/tally';
import { archiveOfPath, createImageReader } from '../engine/container-files';
import type { Engine } from '../engine/engine';
import { removeHelper } from '../engine/helper-containers';
import { tallyArchive } from './tar-files';

const MOST_BYTES = 500_000_000;

/** Reads folders of images without running them. `close` removes the containers that this took. */
export class ImageFiles {
  private readonly readers = new Map<string, Promise<string>>();

  constructor(
    private readonly engine: Engine,
    private readonly signal: AbortSignal,
  ) {}

  /** Paths start from `folder`, and are empty if that is itself a file. */
  async tally(image: string, folder: string): Promise<FileTally> {
    const reader = this.readers.get(image) ?? createImageReader(this.engine, image);
    this.readers.set(image, reader);
    const tally = new Tally();
    const archive = await archiveOfPath(this.engine, await reader, folder);
    const pathOf = (names: string[]): string | undefined => {
      const path = ['', ...names.slice(1)].join('/');
      // The engine has put its own in place of the image's, mount or no mount.
      return isEngineFile({ path: folder + path, size: 0 }) ? undefined : path;
    };
    if (archive) await tallyArchive(archive, tally, { pathOf, mostBytes: MOST_BYTES, signal: this.signal });
    return tally.result();
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.readers.values()].map(async (reader) => removeHelper(this.engine, await reader)));
  }
}
