import type { ErrorBody } from '../api/errors';
import type { EntryType } from '../files/model';
import { formatCount, pluralize } from '../format';

export const SEARCH_LIMITS = {
  defaultHits: 10_000,
  mostHits: 100_000,
  seconds: 300,
  patternLength: 256,
  textLength: 1000,
  /** What the braces of a pattern may expand to. */
  alternatives: 64,
  concurrent: 4,
  /** How many unreadable places are named; the rest are counted. */
  namedProblems: 20,
};

export interface FileHit {
  path: string;
  type: EntryType;
  /** From 1. Missing in a search by name alone, and for a binary file. */
  line?: number;
  /** The line, or of a long one the part around the match. */
  text?: string;
  /** Where in `text` the match starts and ends. */
  match?: [start: number, end: number];
  binary?: true;
}

export interface SearchHit extends FileHit {
  volume: string;
}

export interface SearchCounts {
  /** Names that were looked at. */
  entries: number;
  /** Files whose contents were read. */
  files: number;
  bytes: number;
  binarySkipped: number;
  /** Folders on which another file system is mounted. */
  mountsSkipped: number;
  /** Files with more matching lines than `perFile`. */
  filesCapped: number;
  unreadable: number;
}

export const noCounts = (): SearchCounts => ({
  entries: 0,
  files: 0,
  bytes: 0,
  binarySkipped: 0,
  mountsSkipped: 0,
  filesCapped: 0,
  unreadable: 0,
});

/** What the agent sends while it searches one volume. The counts are those since the last batch. */
export interface SearchBatch {
  hits: FileHit[];
  counts: SearchCounts;
  problems: string[];
}

export interface SearchProgress extends SearchCounts {
  hits: number;
  volumesDone: number;
  volumes: number;
}

export interface SearchSummary extends SearchProgress {
  complete: boolean;
  /** The cap that ended the search early. */
  stoppedBy: 'hits' | 'time' | null;
  problems: string[];
}

/** A line of `GET /api/search`. Only a hit has `volume` and `path`. */
export type SearchLine = SearchHit | { progress: SearchProgress } | { summary: SearchSummary } | { error: ErrorBody };

/** Why a result may lack hits, a sentence for each cause. */
export function shortfalls(summary: Omit<SearchSummary, 'complete'>): string[] {
  const { stoppedBy, hits, filesCapped, unreadable, mountsSkipped } = summary;
  return [
    stoppedBy === 'hits' && `Stopped at the cap of ${pluralize(hits, 'hit')}; there are more.`,
    stoppedBy === 'time' && `Stopped at the cap of ${formatCount(SEARCH_LIMITS.seconds / 60)} minutes.`,
    filesCapped > 0 && `${pluralize(filesCapped, 'file has', 'files have')} more matching lines than the cap per file.`,
    unreadable > 0 &&
      `${pluralize(unreadable, 'volume, folder or file', 'volumes, folders or files')} could not be read.`,
    mountsSkipped > 0 && `${pluralize(mountsSkipped, 'folder')} on another file system went unsearched.`,
  ].filter((sentence) => sentence !== false);
}
