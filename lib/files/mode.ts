import type { FileEntry } from './model';

const TYPE_LETTERS = { file: '-', directory: 'd', symlink: 'l', fifo: 'p', socket: 's', device: 'c', other: '?' };

export const octalMode = (mode: number): string => mode.toString(8).padStart(4, '0');

/** As `ls -l` writes it. */
export function formatMode({ type, special, mode }: Pick<FileEntry, 'type' | 'special' | 'mode'>): string {
  const triplet = (shift: number, specialBit: number, letter: string): string => {
    const bits = mode >> shift;
    const execute = mode & specialBit ? (bits & 1 ? letter : letter.toUpperCase()) : bits & 1 ? 'x' : '-';
    return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + execute;
  };
  return TYPE_LETTERS[special ?? type] + triplet(6, 0o4000, 's') + triplet(3, 0o2000, 's') + triplet(0, 0o1000, 't');
}
