import * as z from 'zod';
import { maskRecord } from '../host/secrets';
import type { Compression } from './formats';
import type { Layout } from './layout';

const Strings = z.record(z.string(), z.string());

/** What it takes to make a volume again. */
export const VolumeDefinition = z.object({ name: z.string(), driver: z.string(), labels: Strings, options: Strings });
export type VolumeDefinition = z.output<typeof VolumeDefinition>;

export const RECORD_VERSION = 1;

/** What an archive says of its volume. The version comes first, which is how a reader knows the record. */
export const VolumeRecord = VolumeDefinition.extend({ stowage: z.literal(RECORD_VERSION), exportedAt: z.string() });
export type VolumeRecord = z.output<typeof VolumeRecord>;

export const maskDefinition = <Definition extends VolumeDefinition>(definition: Definition): Definition => ({
  ...definition,
  labels: maskRecord(definition.labels),
  options: maskRecord(definition.options),
});

/** Such as `local (type=nfs, device=:/data)`, without passwords. */
export function describeDriver({ driver, options }: Pick<VolumeDefinition, 'driver' | 'options'>): string {
  const pairs = Object.entries(maskRecord(options)).map(([name, value]) => `${name}=${value}`);
  return pairs.length > 0 ? `${driver} (${pairs.join(', ')})` : driver;
}

/** How much of a file the page sends for a first look. */
export const PREVIEW_BYTES = 8 * 1024 * 1024;

export interface ArchivePreview {
  compression: Compression;
  record: VolumeRecord | null;
  layout: Layout;
  /** False if only the archive's beginning was seen, so that its layout may hold more. */
  complete: boolean;
}
