/** The items with the highest scores, in memory that does not grow with the number offered. */
export class Leaders<Item> {
  private kept: { score: number; item: Item }[] = [];
  private threshold = -Infinity;

  constructor(private readonly count: number) {}

  offer(score: number, item: Item): void {
    if (score <= this.threshold) return;
    if (this.kept.push({ score, item }) < this.count * 2) return;
    this.trim();
    this.threshold = this.kept.at(-1)?.score ?? -Infinity;
  }

  /** Highest first. */
  list(): Item[] {
    this.trim();
    return this.kept.map(({ item }) => item);
  }

  private trim(): void {
    this.kept = this.kept.sort((a, b) => b.score - a.score).slice(0, this.count);
  }
}
