import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useApi } from '@/components/session/use-api';
import type { RequestOptions } from '@/lib/api/client';
import type { Backup, BackupList, ScheduleList } from '@/lib/backups/model';

const RUNNING_MS = 1000;
const LONGEST_WAIT_MS = 60 * 60_000;
const LATEST_FRESH_MS = 30_000;

export function useBackups(params: { volume?: string; allHosts?: boolean } = {}): UseQueryResult<BackupList> {
  const api = useApi();
  return useQuery({
    queryKey: api.key('backups', params),
    queryFn: ({ signal }) => api.json<BackupList>('/api/backups', { params, signal }),
  });
}

const byVolume = ({ backups }: { backups: Backup[] }): Map<string, Backup> =>
  new Map(backups.map((backup) => [backup.volume, backup]));

/** Every row of the volume list asks, so the answer stays fresh for a while. */
export function useLatestBackups(): UseQueryResult<Map<string, Backup>> {
  const api = useApi();
  return useQuery({
    queryKey: api.key('backups', 'latest'),
    queryFn: async () => byVolume(await api.json<{ backups: Backup[] }>('/api/backups/latest')),
    staleTime: LATEST_FRESH_MS,
    retryOnMount: false,
  });
}

function untilNextChange(list: ScheduleList | undefined): number | false {
  if (list?.schedules.some(({ lastRun }) => lastRun?.state === 'running')) return RUNNING_MS;
  const due = list?.schedules.flatMap(({ nextRunAt }) => (nextRunAt ? Date.parse(nextRunAt) - Date.now() : [])) ?? [];
  return due.length > 0 && Math.max(0, Math.min(...due, LONGEST_WAIT_MS)) + 2 * RUNNING_MS;
}

function useRefresh(): () => Promise<unknown> {
  const api = useApi();
  const queries = useQueryClient();
  const parts = ['backups', 'schedules', 'jobs', 'findings'];
  return () => Promise.all(parts.map((part) => queries.invalidateQueries({ queryKey: api.key(part) })));
}

/** Asks again when a run is due and while one lasts, and then brings the lists that it changes up to date. */
export function useSchedules(): UseQueryResult<ScheduleList> {
  const api = useApi();
  const refresh = useRefresh();
  const query = useQuery({
    queryKey: api.key('schedules'),
    queryFn: ({ signal }) => api.json<ScheduleList>('/api/schedules', { signal }),
    refetchInterval: ({ state }) => untilNextChange(state.data),
  });
  const runs = query.data?.schedules.map(({ lastRun }) => `${lastRun?.startedAt} ${lastRun?.state}`).join();
  const seen = useRef(runs);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== runs) void refresh();
    seen.current = runs;
  });
  return query;
}

/** A change to a schedule or to the list of backups. */
export function useBackupChange(): UseMutationResult<unknown, Error, RequestOptions & { path: string }> {
  const api = useApi();
  const refresh = useRefresh();
  return useMutation({
    mutationFn: ({ path, ...options }) => api.json(path, options),
    onSuccess: () => void refresh(),
  });
}
