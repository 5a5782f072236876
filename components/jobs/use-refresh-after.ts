import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { useApi } from '@/components/session/use-api';
import type { Job } from '@/lib/jobs/model';

// Work that changed no volume.
const LOOKING = ['export', 'verify'];

const lastChange = (jobs: Job[]): string | undefined =>
  jobs
    .flatMap(({ kind, endedAt }) => (endedAt && !LOOKING.includes(kind) ? endedAt : []))
    .sort()
    .at(-1);

/** Whether the newest job on a volume takes it away. The engine's event may not have said so yet. */
function isTakenAway(jobs: Job[], volume: unknown): boolean {
  const job = jobs.find(({ volumes }) => volumes.some((name) => name === volume));
  return job?.kind === 'delete' || job?.kind === 'cleanup' || (job?.kind === 'rename' && job.volumes[0] === volume);
}

/** Reads again what the page shows whenever a job that may have changed it ends. */
export function useRefreshAfter(jobs: Job[]): void {
  const queries = useQueryClient();
  const { context } = useApi();
  const changedAt = lastChange(jobs);
  const [changedAtStart] = useState(changedAt);
  const refresh = useEffectEvent(() =>
    queries.invalidateQueries({ queryKey: [context], predicate: ({ meta }) => !isTakenAway(jobs, meta?.volume) }),
  );
  useEffect(() => {
    if (changedAt !== changedAtStart) void refresh();
  }, [changedAt, changedAtStart]);
}
