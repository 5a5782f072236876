/** What an export could not take as it stood. Each list holds the first hundred paths. */
export interface ExportReport {
  /** No archive can hold a socket; its program makes it again. */
  skippedSockets: string[];
  /** Written to while they were read, so the archive may hold a mix of old and new. */
  changed: string[];
  vanished: string[];
}
