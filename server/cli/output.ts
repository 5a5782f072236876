import { printable } from '@/lib/format';
import type { JobProgress } from '@/lib/jobs/model';
import { describeBytes } from '@/lib/jobs/progress';

export const ExitStatus = { done: 0, failed: 1, usage: 2, no: 3 } as const;

/** A result, on stdout. Names come from volumes and containers, so none may drive the terminal. */
export const print = (line = ''): void => void process.stdout.write(`${printable(line)}\n`);

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

const CLEAR_LINE = '\r\x1b[2K';

/** A warning or other aside, on stderr. */
export function note(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(line)}\n`);
}

/** Rows in aligned columns, on stdout. */
export function printTable(rows: string[][], indent = ''): void {
  const widths = rows.reduce<number[]>(
    (widest, row) => row.map((cell, at) => Math.max(cell.length, widest[at] ?? 0)),
    [],
  );
  for (const row of rows)
    print(
      indent +
        row
          .map((cell, at) => cell.padEnd(widths[at] ?? 0))
          .join('  ')
          .trimEnd(),
    );
}

export interface Progress {
  update: (progress: JobProgress) => void;
  clear: () => void;
}

/** Bytes and rate on stderr: one line that redraws on a terminal, and a line now and then in a log. */
export function showProgress(): Progress {
  const terminal = process.stderr.isTTY;
  const everyMs = terminal ? 0 : 2000;
  let shownAt = Date.now();
  return {
    update(progress) {
      if (Date.now() - shownAt < everyMs) return;
      shownAt = Date.now();
      const line = printable([progress.step, describeBytes(progress)].filter(Boolean).join(': '));
      // A line that wraps cannot be redrawn.
      process.stderr.write(terminal ? CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
    },
    clear() {
      if (terminal) process.stderr.write(CLEAR_LINE);
    },
  };
}
