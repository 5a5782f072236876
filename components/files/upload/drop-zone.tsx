import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { FileName } from '../entry-name';
import type { FileSource } from '../source';
import { droppedItems } from './items';
import { useUpload } from './use-upload';

// A dialog may have a place of its own to drop a file.
const isForUs = ({ dataTransfer }: DragEvent): boolean =>
  Boolean(dataTransfer?.types.includes('Files')) && !document.querySelector('[role=dialog]');

/** The whole window takes the drop: a near miss would make the browser leave the page for the file. */
export function DropZone({ source, folder }: { source: FileSource; folder: string }): ReactNode {
  const [isOver, setOver] = useState(false);
  const upload = useUpload(source);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!isForUs(event)) return;
    event.preventDefault();
    setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop' && event.dataTransfer) upload(folder, droppedItems(event.dataTransfer));
  });
  useEffect(() => {
    const mounted = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, (event) => onDrag(event), { signal: mounted.signal });
    return () => mounted.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 flex flex-col items-center justify-center gap-2 rounded-xl border-2 border-dashed border-accent bg-accent-soft/90 p-6 text-base font-medium">
      <Upload className="size-6 text-accent" />
      <p className="max-w-full truncate">
        Drop to upload into <FileName name={source.label + (folder === '/' ? '' : folder)} />
      </p>
    </div>
  );
}
