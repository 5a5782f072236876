import { lazy, type ComponentType } from 'react';
import { streamDecoder, type TextEncoding } from '@/lib/files/encoding';
import { looksLikeJson, MAX_JSON_VIEW_BYTES } from '@/lib/files/json';
import type { FileEntry } from '@/lib/files/model';
import { imageType } from '@/lib/files/preview';
import { HexView } from './hex-view';
import { ImageView } from './image-view';
import type { FileSource } from './source';

export interface ViewProps {
  source: FileSource;
  file: FileEntry;
  /** The file's first bytes. */
  head: Uint8Array;
}

interface View {
  value: string;
  label: string;
  Component: ComponentType<ViewProps>;
}

// CodeMirror and the CSV parser load only with the view that needs them.
const later = (load: () => Promise<View['Component']>): View['Component'] =>
  lazy(async () => ({ default: await load() }));

const IMAGE: View = { value: 'image', label: 'Image', Component: ImageView };
const HEX: View = { value: 'hex', label: 'Hex', Component: HexView };
const TEXT: View = {
  value: 'text',
  label: 'Text',
  Component: later(async () => (await import('./text/text-view')).TextView),
};
const FORMATTED: View = {
  value: 'json',
  label: 'Formatted',
  Component: later(async () => (await import('./text/json-view')).JsonView),
};
const TABLE: View = {
  value: 'table',
  label: 'Table',
  Component: later(async () => (await import('./text/table-view')).TableView),
};
const FOLLOW: View = {
  value: 'follow',
  label: 'Follow',
  Component: later(async () => (await import('./text/follow-view')).FollowView),
};

/** The ways to show a file, best first. `encoding` is null for one that does not look like text. */
export function viewsFor({ name, size }: FileEntry, head: Uint8Array, encoding: TextEncoding | null): View[] {
  if (size === 0) return [TEXT, FOLLOW];
  if (imageType(name, head)) return encoding ? [IMAGE, TEXT, HEX] : [IMAGE, HEX];
  const isTable = /\.[ct]sv$/i.test(name);
  // A log that was truncated under its writer begins with a hole.
  if (!encoding) return [HEX, TEXT, isTable ? TABLE : FOLLOW];
  const isJson = size <= MAX_JSON_VIEW_BYTES && looksLikeJson(name, streamDecoder(encoding)(head));
  const best = isTable ? [TABLE] : isJson ? [FORMATTED] : [];
  return [...best, TEXT, FOLLOW, HEX];
}
