import { formatBytes, printable } from '@/lib/format';

export const ExitStatus = { done: 0, failed: 1, usage: 2, no: 3 } as const;

/** A result, on stdout. Names come from volumes and containers, so none may drive the terminal. */
export const print = (line = ''): void => void process.stdout.write(`${printable(line)}\n`);

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

const CLEAR_LINE = '\r\x1b[2K';

/** A warning or other aside, on stderr. */
export function note(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(line)}\n`);
}

export interface Progress {
  update: (bytes: number) => void;
  clear: () => void;
}

/** Bytes and rate on stderr: one line that redraws on a terminal, and a line now and then in a log. */
export function showProgress(label: string): Progress {
  const terminal = process.stderr.isTTY;
  const everyMs = terminal ? 100 : 2000;
  const started = Date.now();
  let shownAt = started;
  return {
    update(bytes) {
      if (Date.now() - shownAt < everyMs) return;
      shownAt = Date.now();
      const line = `${printable(label)}: ${formatBytes(bytes)}, ${formatBytes((bytes * 1000) / (shownAt - started))}/s`;
      process.stderr.write(terminal ? CLEAR_LINE + line : `${line}\n`);
    },
    clear() {
      if (terminal) process.stderr.write(CLEAR_LINE);
    },
  };
}
