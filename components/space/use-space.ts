import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { sourceKey } from '@/components/files/queries';
import type { FileSource } from '@/components/files/source';
import { useApi } from '@/components/session/use-api';
import type { SpaceMeasure, SpaceReport } from '@/lib/files/space';

// Going back up should not walk the whole tree again.
const FRESH_MS = 30_000;

export function useSpace(
  source: FileSource,
  path: string,
  by: SpaceMeasure,
  enabled: boolean,
): UseQueryResult<SpaceReport> {
  const api = useApi();
  return useQuery({
    queryKey: sourceKey(api, source, 'space', path, by),
    queryFn: ({ signal }) =>
      api.json<SpaceReport>(`${source.api}/space`, { params: { ...source.params, path, by }, signal }),
    enabled,
    staleTime: FRESH_MS,
    refetchOnWindowFocus: false,
  });
}
