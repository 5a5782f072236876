import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import * as z from 'zod';
import { codeOf, messageOf, StowageError } from '@/lib/api/errors';
import { SEVERITIES } from '@/lib/findings/model';
import type { Host } from '../host/host';
import { writeFileAtomically } from '../runtime/atomic-file';
import { processWide } from '../runtime/process-wide';
import { homeFolder } from '../runtime/settings';

const Stored = z.object({
  version: z.literal(1),
  /** By the finding's id. */
  dismissed: z.record(z.string(), z.object({ rule: z.string(), severity: z.enum(SEVERITIES), at: z.string() })),
});

export type Dismissals = z.output<typeof Stored>['dismissed'];

const inTurn = processWide('dismissal-writes', () => pLimit(1));

// By engine, because one engine can be behind several contexts, and `default` can be any engine.
const fileOf = async (host: Host): Promise<string> =>
  join(/* turbopackIgnore: true */ homeFolder('dismissals'), `${await host.engineKey()}.json`);

export async function readDismissals(host: Host): Promise<Dismissals> {
  const file = await fileOf(host);
  try {
    return Stored.parse(JSON.parse(await readFile(/* turbopackIgnore: true */ file, 'utf8'))).dismissed;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    const cause = codeOf(error) ? messageOf(error) : 'it is damaged, or from a newer Stowage';
    throw new StowageError(
      500,
      'bad_dismissals',
      `Cannot read ${file}: ${cause}.`,
      'Delete it to start with none dismissed.',
    );
  }
}

/** A file that cannot be read is never overwritten. */
export const changeDismissals = (host: Host, change: (dismissed: Dismissals) => Dismissals): Promise<void> =>
  inTurn(async () => {
    const stored: z.output<typeof Stored> = { version: 1, dismissed: change(await readDismissals(host)) };
    await writeFileAtomically(await fileOf(host), `${JSON.stringify(stored, null, 2)}\n`);
  });
