/** What an export could not take as it stood. Each list holds the first hundred paths. */
export interface ExportReport {
  /** No archive can hold a socket; its program makes it again. */
  skippedSockets: string[];
  /** Written to while they were read, so the archive may hold a mix of old and new. */
  changed: string[];
  vanished: string[];
}

export const reportLines = ({ skippedSockets, changed, vanished }: ExportReport): string[] => [
  ...skippedSockets.map((path) => `Skipped a socket: ${path}`),
  ...changed.map((path) => `Changed while it was read: ${path}`),
  ...vanished.map((path) => `Vanished before it was read: ${path}`),
];
