import { StowageError } from '@/lib/api/errors';
import { MAX_UPLOAD_ITEMS } from '@/lib/files/edit-limits';
import { pathSegments } from '@/lib/files/path';
import { formatCount } from '@/lib/format';

/** A file, or without one a folder. A folder comes before what it holds. */
export interface UploadItem {
  path: string;
  file?: File;
}

export function requireFewEnough(items: UploadItem[]): void {
  if (items.length <= MAX_UPLOAD_ITEMS) return;
  const message = `One upload takes up to ${formatCount(MAX_UPLOAD_ITEMS)} files and folders.`;
  throw new StowageError(413, 'too_large', message, 'Pack them into a tar archive, and restore that into the volume.');
}

/** From a file picker, which tells nothing of empty folders. */
export function pickedItems(picked: File[]): UploadItem[] {
  const files = picked.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  const folders = files.flatMap(({ path }) =>
    pathSegments(path)
      .map((_, depth, names) => names.slice(0, depth).join('/'))
      .slice(1),
  );
  return [...[...new Set(folders)].map((path) => ({ path })), ...files];
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function collect(entry: FileSystemEntry, path: string, items: UploadItem[]): Promise<void> {
  requireFewEnough(items);
  if (!isFolder(entry)) {
    items.push({
      path,
      file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    });
    return;
  }
  items.push({ path });
  const reader = entry.createReader();
  // A reader hands out a hundred entries at a time.
  const next = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    for (const child of batch) await collect(child, `${path}/${child.name}`, items);
  }
}

/** Call it within the drop event: afterwards the browser hides what was dropped. */
export async function droppedItems(transfer: DataTransfer): Promise<UploadItem[]> {
  const dropped = [...transfer.items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const items: UploadItem[] = [];
  for (const one of dropped) {
    if (one instanceof File) items.push({ path: one.name, file: one });
    else if (one) await collect(one, one.name, items);
  }
  return items;
}
