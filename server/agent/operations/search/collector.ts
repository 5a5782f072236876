import { noCounts, SEARCH_LIMITS, type FileHit, type SearchBatch, type SearchCounts } from '@/lib/search/model';

const BATCH_HITS = 500;
const BATCH_MS = 100;

/** Gathers hits and counts, and sends them often enough to look live. */
export class Collector {
  counts: SearchCounts = noCounts();
  private hits: FileHit[] = [];
  private problems: string[] = [];
  private due = Date.now() + BATCH_MS;

  constructor(
    private room: number,
    private readonly send: (batch: SearchBatch) => void,
  ) {}

  get full(): boolean {
    return this.room <= 0;
  }

  add(hit: FileHit): void {
    this.room--;
    if (this.hits.push(hit) >= BATCH_HITS) this.flush();
  }

  addProblem(message: string): void {
    if (this.counts.unreadable++ < SEARCH_LIMITS.namedProblems) this.problems.push(message);
  }

  flushIfDue(): void {
    if (Date.now() >= this.due) this.flush();
  }

  flush(): void {
    this.send({ hits: this.hits, counts: this.counts, problems: this.problems });
    [this.hits, this.counts, this.problems] = [[], noCounts(), []];
    this.due = Date.now() + BATCH_MS;
  }
}
