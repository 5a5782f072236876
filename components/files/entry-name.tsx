import clsx from 'clsx';
import { File, FileCog, FileImage, FileSymlink, Folder } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { ViewLink } from '@/components/ui/links';
import type { UrlChanges } from '@/components/ui/use-url-state';
import type { FileEntry } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { imageType } from '@/lib/files/preview';
import { printable } from '@/lib/format';

/** A name or path with its control characters, and any spaces at its ends, made visible. */
export function FileName({ name }: { name: string }): ReactNode {
  const visible = printable(displayPath(name)).replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length));
  return <bdi className="whitespace-pre">{visible}</bdi>;
}

const ICONS = { directory: Folder, file: File, symlink: FileSymlink, other: FileCog };

export function EntryIcon({ entry: { type, name } }: { entry: Pick<FileEntry, 'type' | 'name'> }): ReactNode {
  const Icon = type === 'file' && imageType(name) ? FileImage : ICONS[type];
  return (
    <Icon
      role="img"
      aria-hidden={false}
      aria-label={type}
      className={clsx(type === 'directory' ? 'fill-accent/20 text-accent' : 'text-muted')}
    />
  );
}

const FILE_PARAMS = ['view', 'offset', 'line', 'encoding', 'delimiter', 'header'];

/** Another path starts without the choices that were made for this file. */
export const pathChanges = (path: string): UrlChanges => ({
  ...Object.fromEntries(FILE_PARAMS.map((name) => [name, null])),
  path: path === '/' ? null : path,
});

/** Opens a path in the file browser of this page. */
export function PathLink({ path, ...props }: Omit<ComponentProps<'a'>, 'href'> & { path: string }): ReactNode {
  return <ViewLink changes={pathChanges(path)} {...props} />;
}
