import { messageOf, StowageError } from '@/lib/api/errors';
import { formatBytes } from '@/lib/format';
import type { Engine } from '../engine/engine';
import { hasImage, importHelperImage, pullImage, removeHelperImagesExcept } from '../engine/images';
import { HELPER_REPOSITORY } from '../engine/labels';
import { settings } from '../runtime/settings';
import { findLocalRootfs, packRootfs, type LocalRootfs } from './local-rootfs';

const REGISTRY_IMAGE = 'node:22.20.0-bookworm-slim';

export type ImageProgress = (progress: string | null) => void;

async function importedImage(engine: Engine, rootfs: LocalRootfs, report: ImageProgress): Promise<string> {
  const image = `${HELPER_REPOSITORY}:${rootfs.fingerprint}`;
  if (await hasImage(engine, image)) return image;
  report('Preparing the helper image');
  await importHelperImage(engine, image, packRootfs(rootfs), rootfs.environment);
  await removeHelperImagesExcept(engine, image);
  return image;
}

async function pulledImage(engine: Engine, image: string, report: ImageProgress): Promise<string> {
  if (await hasImage(engine, image)) return image;
  report(`Pulling ${image}`);
  try {
    await pullImage(engine, image, (bytes) => report(`Pulling ${image}: ${formatBytes(bytes)}`));
    return image;
  } catch (error) {
    const hint = 'Pull it yourself, or give --helper-image any image that has Node 20.15 or newer and GNU tar.';
    throw new StowageError(502, 'no_helper_image', `Cannot get the helper image ${image}. ${messageOf(error)}`, hint);
  }
}

/** Makes sure that the engine has an image with Node and GNU tar, and returns its name. */
export async function provideHelperImage(engine: Engine, report: ImageProgress): Promise<string> {
  try {
    const rootfs = settings.helperImage ? undefined : await findLocalRootfs(engine.info.architecture);
    if (rootfs) return await importedImage(engine, rootfs, report);
    return await pulledImage(engine, settings.helperImage ?? REGISTRY_IMAGE, report);
  } finally {
    report(null);
  }
}
