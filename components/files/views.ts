import type { ComponentType } from 'react';
import type { FileEntry } from '@/lib/files/model';
import { detectEncoding, imageType } from '@/lib/files/preview';
import { HexView } from './hex-view';
import { ImageView } from './image-view';
import type { FileSource } from './source';
import { TextView } from './text-view';

export interface ViewProps {
  source: FileSource;
  file: FileEntry;
  /** The file's first bytes. */
  head: Uint8Array;
}

interface View {
  value: string;
  label: string;
  suits: (file: FileEntry, head: Uint8Array) => boolean;
  Component: ComponentType<ViewProps>;
}

const VIEWS: View[] = [
  {
    value: 'image',
    label: 'Image',
    suits: ({ name }, head) => imageType(name, head) !== undefined,
    Component: ImageView,
  },
  { value: 'text', label: 'Text', suits: (_, head) => detectEncoding(head) !== null, Component: TextView },
  { value: 'hex', label: 'Hex', suits: () => true, Component: HexView },
];

/** The ways to show a file, best first. */
export const viewsFor = (file: FileEntry, head: Uint8Array): View[] => VIEWS.filter(({ suits }) => suits(file, head));
