import { useApi } from '@/components/session/use-api';
import { useAfterEdit } from '../edit/use-editing';
import type { FileSource } from '../source';
import { createStore } from '../store';
import type { UploadItem } from './items';
import { runUpload, type Upload } from './run-upload';

const REDRAW_MS = 100;

export const isOver = ({ phase }: Upload): boolean => phase === 'done' || phase === 'stopped';

/** By volume. An upload carries on while the user looks at other pages. */
export const uploads = createStore<Upload[]>((list) => !list.every(isOver));

export const useUploadKey = (source: FileSource): string => useApi().url(source.api);

let queue = Promise.resolve();

/** Returns the function that uploads items into a folder, once the uploads before it have ended. */
export function useUpload(source: FileSource): (folder: string, items: Promise<UploadItem[]>) => void {
  const api = useApi();
  const key = useUploadKey(source);
  const afterEdit = useAfterEdit(source);
  return (folder, items) => {
    const stop = new AbortController();
    const counts = { files: 0, sentFiles: 0, skippedFiles: 0, bytes: 0, sentBytes: 0, startedAt: 0 };
    const upload: Upload = {
      folder,
      phase: 'preparing',
      conflicts: [],
      failures: [],
      ...counts,
      answer: () => undefined,
      cancel: () => stop.abort(),
    };
    const worthShowing = (other: Upload): boolean => other.phase !== 'done' || other.failures.length > 0;
    uploads.set(key, [...(uploads.get(key) ?? []).filter(worthShowing), upload]);
    const redraw = (): void => uploads.set(key, [...(uploads.get(key) ?? [])]);
    const redrawing = setInterval(redraw, REDRAW_MS);
    // It is awaited only when its turn has come.
    items.catch(() => undefined);
    queue = queue.then(async () => {
      await runUpload({ api, source, signal: stop.signal, upload }, items);
      clearInterval(redrawing);
      redraw();
      afterEdit();
    });
  };
}
