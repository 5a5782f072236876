import { useApi } from '@/components/session/use-api';
import type { TextDocument } from '@/lib/files/document';
import type { FileSource } from '../source';
import { createStore } from '../store';

/** A file as it was read, and what the user has made of it. */
export interface Draft {
  document: TextDocument;
  version: string;
  text: string;
}

export const isUnsaved = (draft?: Draft): boolean => draft !== undefined && draft.text !== draft.document.text;

/** Following a link, or Back, loses no typing. */
export const drafts = createStore<Draft>(isUnsaved);

export const useDraftKey = (source: FileSource, path: string): string => useApi().url(source.api, { path });

export const useHasDraft = (source: FileSource, path: string): boolean =>
  drafts.useValue(useDraftKey(source, path)) !== undefined;
