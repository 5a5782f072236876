import clsx from 'clsx';
import { File, FileCog, FileImage, FileSymlink, Folder } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { ViewLink } from '@/components/ui/links';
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

export function EntryIcon({ entry: { type, name } }: { entry: FileEntry }): ReactNode {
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

/** Opens a path in the file browser of this page. */
export function PathLink({ path, ...props }: Omit<ComponentProps<'a'>, 'href'> & { path: string }): ReactNode {
  return <ViewLink changes={{ path: path === '/' ? null : path, view: null, offset: null }} {...props} />;
}
