export const ARCHIVE_FORMATS = ['tar.gz', 'tar.zst', 'tar'] as const;
export type ArchiveFormat = (typeof ARCHIVE_FORMATS)[number];

/** What can be read, which is more than is written. */
export type Compression = 'none' | 'gzip' | 'zstd' | 'bzip2' | 'xz';

export const MEDIA_TYPES: Record<ArchiveFormat, string> = {
  'tar.gz': 'application/gzip',
  'tar.zst': 'application/zstd',
  tar: 'application/x-tar',
};

export function formatOfFileName(fileName: string): ArchiveFormat | undefined {
  const name = fileName
    .toLowerCase()
    .replace(/\.tgz$/, '.tar.gz')
    .replace(/\.(tzst|tar\.zstd)$/, '.tar.zst');
  return ARCHIVE_FORMATS.find((format) => name.endsWith(`.${format}`));
}
