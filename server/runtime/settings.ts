import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { processWide } from './process-wide';

export interface Settings {
  /** Where the installed package lies. */
  packageRoot: string;
  /** The context to use where a request names none. */
  context?: string;
  helperImage?: string;
  readOnly: boolean;
  /** Unset outside the dashboard, where no route can be called. */
  token?: string;
}

/** Filled in by the CLI before anything else runs. */
export const settings = processWide<Settings>('settings', () => ({ packageRoot: process.cwd(), readOnly: false }));

/** A folder of STOWAGE_HOME, made on first use and closed to other users. */
export function homeFolder(...names: string[]): string {
  const home = process.env.STOWAGE_HOME || envPaths('stowage', { suffix: '' }).data;
  const folder = join(/* turbopackIgnore: true */ resolve(/* turbopackIgnore: true */ home), ...names);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}
