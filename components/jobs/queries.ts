import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useLiveState } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import type { RequestOptions } from '@/lib/api/client';
import type { Job } from '@/lib/jobs/model';

const BUSY_MS = 400;
const EXPECT_MS = 60_000;

/** A job is on its way until one newer than `after` is listed. */
let expected: { after?: string; until: number } = { until: 0 };

const isBusy = (jobs: Job[] = []): boolean =>
  jobs.some(isRunning) || (Date.now() < expected.until && jobs[0]?.id === expected.after);

/** Asks again only while something runs or is about to, or every `idleMs`. It reads files; the engine is not asked. */
export function useJobs(idleMs: number | false = false): UseQueryResult<Job[]> {
  const api = useApi();
  const { host, problem } = useLiveState();
  return useQuery({
    queryKey: api.key('jobs'),
    queryFn: async ({ signal }) => (await api.json<{ jobs: Job[] }>('/api/jobs', { signal })).jobs,
    enabled: host !== null && problem === null,
    refetchInterval: ({ state }) => (isBusy(state.data) ? BUSY_MS : idleMs),
  });
}

export const isRunning = ({ state }: Job): boolean => state === 'running';

/** Call it when something is about to start a job, such as a download. */
export function useExpectJob(): () => void {
  const api = useApi();
  const queries = useQueryClient();
  return () => {
    expected = { after: queries.getQueryData<Job[]>(api.key('jobs'))?.[0]?.id, until: Date.now() + EXPECT_MS };
    void queries.invalidateQueries({ queryKey: api.key('jobs') });
  };
}

/** With its whole result, which the list leaves out. */
export function useEndedJob(id: string): UseQueryResult<Job> {
  const api = useApi();
  return useQuery({
    queryKey: api.key('job', id),
    queryFn: async ({ signal }) => (await api.json<{ job: Job }>(`/api/jobs/${id}`, { signal })).job,
  });
}

export type JobRequest = RequestOptions & { path: string };

/** Succeeds once the job is under way, and fails if it is refused. The tray shows the rest. */
export function useStartJob(): UseMutationResult<Job, Error, JobRequest> {
  const api = useApi();
  const queries = useQueryClient();
  return useMutation({
    mutationFn: async ({ path, ...options }) => (await api.json<{ job: Job }>(path, options)).job,
    onSuccess: () => void queries.invalidateQueries({ queryKey: api.key('jobs') }),
  });
}
