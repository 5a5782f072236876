import { DATABASES, databasesAmong, looksLike } from '@/lib/findings/databases';
import type { Facts, Layer, Settings } from '@/lib/findings/facts';
import { MUCH_DATA_BYTES } from '@/lib/findings/places';
import type { Container } from '@/lib/host/model';
import { layerSizes } from '../../engine/container-facts';
import { changedPaths } from '../../engine/container-files';
import type { Host } from '../../host/host';
import { findWrittenFiles } from '../../mounts/written';
import { shutdownSignal } from '../../runtime/shutdown';
import { containerItem, type Look } from '../look';

const FRESH_MS = 120_000;
const SMALLEST_DATABASE_BYTES = 1_000_000;
const SMALL_IMAGE_BYTES = 20_000_000;

async function readLayer(host: Host, container: Container, settings?: Settings): Promise<Layer> {
  const engine = await host.engine();
  const { writtenBytes: bytes, imageBytes } = await layerSizes(engine, container.id);
  // To list changes the engine reads through the whole image, so that is asked only where it is cheap or likely to pay.
  const isWorthListing =
    bytes >= SMALLEST_DATABASE_BYTES ||
    imageBytes < SMALL_IMAGE_BYTES ||
    DATABASES.some((each) => looksLike(each, container, settings));
  const paths = bytes > 0 && isWorthListing ? await changedPaths(engine, container.id) : [];
  const folders =
    bytes >= MUCH_DATA_BYTES ? (await findWrittenFiles(host, container.name, shutdownSignal)).folders : [];
  return { bytes, databases: databasesAmong(paths, container, settings), folders };
}

export async function gatherLayers(look: Look): Promise<Facts['layers']> {
  const settings = await look.fact('settings');
  return look.ask({
    what: 'what is written outside mounts',
    items: look.snapshot.containers
      .filter(({ id, startedAt }) => startedAt !== null && settings.has(id))
      .map((container) => containerItem(container, FRESH_MS)),
    parallel: 2,
    load: async ([{ container }]) => [await readLayer(look.host, container, settings.get(container.id))],
  });
}
