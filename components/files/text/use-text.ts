import { useMemo } from 'react';
import { encodingByBom, type TextEncoding } from '@/lib/files/encoding';
import { decodeWindow, encodingOfWindow, WINDOW_OVERLAP } from '@/lib/files/preview';
import { useBytes } from '../queries';
import type { ViewProps } from '../views';
import { useChosenEncoding } from './encoding-select';

export interface TextWindow {
  text?: string;
  bytes?: Uint8Array;
  encoding: TextEncoding;
  hasBom: boolean;
  error: Error | null;
  retry: () => void;
}

/** A part of a file as text, in the encoding that the user chose or else the one detected. */
export function useText({ source, file, head }: ViewProps, offset: number, length: number): TextWindow {
  const { data: bytes, error, refetch } = useBytes(source, file, offset, length + WINDOW_OVERLAP);
  const chosen = useChosenEncoding();
  const decoded = useMemo(() => {
    const window = { offset, length };
    const encoding = chosen ?? encodingOfWindow(head, file.size, bytes ?? new Uint8Array(), offset);
    return { encoding, text: bytes && decodeWindow(bytes, window, encoding) };
  }, [chosen, head, file.size, bytes, offset, length]);
  return { ...decoded, bytes, hasBom: encodingByBom(head) !== null, error, retry: () => void refetch() };
}
