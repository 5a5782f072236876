import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useApi } from '@/components/session/use-api';
import type { Trash } from '@/lib/cleanup/model';

export function useTrash(): UseQueryResult<Trash> {
  const api = useApi();
  return useQuery({ queryKey: api.key('trash'), queryFn: ({ signal }) => api.json<Trash>('/api/trash', { signal }) });
}
