export interface HexRow {
  offset: string;
  hex: string;
  text: string;
}

/** Rows as `hexdump -C` writes them, for bytes that begin at `start` in their file. */
export function hexRows(bytes: Uint8Array, start: number, perRow: number): HexRow[] {
  return Array.from({ length: Math.ceil(bytes.length / perRow) }, (_, row) => {
    const slice = [...bytes.subarray(row * perRow, (row + 1) * perRow)];
    return {
      offset: (start + row * perRow).toString(16).padStart(8, '0'),
      hex: slice.map((byte, index) => (index === 8 ? ' ' : '') + byte.toString(16).padStart(2, '0')).join(' '),
      text: slice.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.')).join(''),
    };
  });
}
