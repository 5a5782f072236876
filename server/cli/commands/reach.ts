import type { Command } from 'commander';

export function addReach(program: Command): void {
  void program;
}
