import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useSourceQuery } from '@/components/files/queries';
import type { FileSource } from '@/components/files/source';
import { useApi } from '@/components/session/use-api';
import type { Container } from '@/lib/host/model';
import type { BindFacts, FileSystemFacts, HiddenFiles, WrittenFiles } from '@/lib/mounts/model';

export const useBind = (source: FileSource): UseQueryResult<BindFacts> => useSourceQuery(source, '', {});

export const useFileSystem = (source: FileSource): UseQueryResult<FileSystemFacts> =>
  useSourceQuery(source, '/file-system', {});

function useContainerQuery<Reply>({ id, state }: Container, route: string): UseQueryResult<Reply> {
  const api = useApi();
  return useQuery({
    queryKey: api.key('container', id, state, route),
    queryFn: ({ signal }) => api.json<Reply>(`/api/containers/${id}/${route}`, { signal }),
    // Each answer costs a walk through files.
    refetchOnWindowFocus: false,
  });
}

export const useHiddenFiles = (container: Container): UseQueryResult<{ mounts: HiddenFiles[] }> =>
  useContainerQuery(container, 'hidden');

export const useWrittenFiles = (container: Container): UseQueryResult<WrittenFiles> =>
  useContainerQuery(container, 'written');
