export const ARCHIVE_FORMATS = ['tar.gz', 'tar'] as const;
export type ArchiveFormat = (typeof ARCHIVE_FORMATS)[number];

export const MEDIA_TYPES: Record<ArchiveFormat, string> = { 'tar.gz': 'application/gzip', tar: 'application/x-tar' };

export function formatOfFileName(fileName: string): ArchiveFormat | undefined {
  const name = fileName.toLowerCase().replace(/\.tgz$/, '.tar.gz');
  return ARCHIVE_FORMATS.find((format) => name.endsWith(`.${format}`));
}
