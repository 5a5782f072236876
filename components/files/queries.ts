import {
  useInfiniteQuery,
  useQuery,
  useQueryClient,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useApi } from '@/components/session/use-api';
import type { Api, Params } from '@/lib/api/client';
import type { EntryDetails, FileEntry, FolderPage, SortKey, Usage } from '@/lib/files/model';
import type { Sort } from '@/lib/sort';
import { isGoing } from './going';
import type { FileSource } from './source';

const sourceKey = (api: Api, source: FileSource): unknown[] => api.key('files', source.api, source.params ?? {});

/** What every query about a path of a source starts from, so that one call refreshes or holds back them all. */
export function sourceQuery(
  api: Api,
  source: FileSource,
  path: string,
  parts: unknown[],
  enabled = true,
): { queryKey: unknown[]; meta: { volume?: string; path: string }; enabled: () => boolean } {
  const reader = { queryKey: [...sourceKey(api, source), ...parts, path], meta: { volume: source.volume, path } };
  return { ...reader, enabled: () => enabled && !isGoing(reader) };
}

/** The reply of one of the source's routes about a path. */
export function useSourceQuery<Reply>(
  source: FileSource,
  route: string,
  params: Params & { path?: string },
  {
    enabled,
    ...options
  }: { enabled?: boolean; staleTime?: number; gcTime?: number; refetchOnWindowFocus?: boolean } = {},
): UseQueryResult<Reply> {
  const api = useApi();
  return useQuery({
    ...sourceQuery(api, source, params.path ?? '/', [route, params], enabled),
    queryFn: ({ signal }) => api.json<Reply>(source.api + route, { params: { ...source.params, ...params }, signal }),
    ...options,
  });
}

export function useRefreshFiles(source: FileSource): () => Promise<void> {
  const api = useApi();
  const queries = useQueryClient();
  return () => queries.invalidateQueries({ queryKey: sourceKey(api, source) });
}

export const useEntry = (source: FileSource, path: string): UseQueryResult<EntryDetails> =>
  useSourceQuery(source, '/entry', { path });

/** A listing already says what an entry is, so opening it need not wait to ask again. */
export function useRememberEntry(source: FileSource): (entry: FileEntry) => void {
  const api = useApi();
  const queries = useQueryClient();
  return (entry) => {
    if (entry.type === 'symlink') return;
    const { queryKey } = sourceQuery(api, source, entry.path, ['/entry', { path: entry.path }]);
    queries.setQueryData<EntryDetails>(queryKey, { entry, resolved: entry });
  };
}

export function useFolder(
  source: FileSource,
  path: string,
  { key: sort, order }: Sort<SortKey>,
): UseInfiniteQueryResult<InfiniteData<FolderPage>> {
  const api = useApi();
  return useInfiniteQuery({
    ...sourceQuery(api, source, path, ['folder', sort, order]),
    queryFn: ({ pageParam: cursor, signal }) =>
      api.json<FolderPage>(`${source.api}/files`, { params: { ...source.params, path, sort, order, cursor }, signal }),
    initialPageParam: null as string | null,
    getNextPageParam: ({ next }) => next,
    // While another order of the same folder loads, the header that was clicked keeps the focus.
    placeholderData: (previous, query) => (query?.queryKey.at(-1) === path ? previous : undefined),
    // Refetching reads every loaded page again, which is too much for a huge folder.
    refetchOnWindowFocus: ({ state }) => (state.data?.pages.length ?? 0) <= 2,
  });
}

export const useUsage = (source: FileSource, path: string): UseQueryResult<Usage> =>
  useSourceQuery(source, '/usage', { path }, { refetchOnWindowFocus: false, gcTime: 0 });

/** Up to `length` bytes of a file. They are read again when its size or time changes. */
export function useBytes(
  source: FileSource,
  file: FileEntry,
  offset: number,
  length: number,
): UseQueryResult<Uint8Array<ArrayBuffer>> {
  const api = useApi();
  const end = Math.min(offset + length, file.size);
  return useQuery({
    ...sourceQuery(api, source, file.path, ['bytes', file.size, file.mtime, offset, end]),
    async queryFn({ signal }) {
      if (end <= offset) return new Uint8Array();
      const headers = { range: `bytes=${offset}-${end - 1}` };
      const response = await api.request(`${source.api}/content`, {
        params: { ...source.params, path: file.path },
        headers,
        signal,
      });
      return new Uint8Array(await response.arrayBuffer());
    },
    placeholderData: (previous, query) =>
      query?.queryKey.at(-1) === file.path && query.queryKey.at(-3) === offset ? previous : undefined,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 10_000,
  });
}
