import {
  useInfiniteQuery,
  useQuery,
  useQueryClient,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useApi } from '@/components/session/use-api';
import type { Api } from '@/lib/api/client';
import type { EntryDetails, FileEntry, FolderPage, SortKey, Usage } from '@/lib/files/model';
import type { Sort } from '@/lib/sort';
import type { FileSource } from './source';

/** Every query about a source starts with the same key, so that one call refreshes them all. */
export const sourceKey = (api: Api, source: FileSource, ...parts: unknown[]): unknown[] =>
  api.key('files', source.api, source.params ?? {}, ...parts);

export function useRefreshFiles(source: FileSource): () => Promise<void> {
  const api = useApi();
  const queries = useQueryClient();
  return () => queries.invalidateQueries({ queryKey: sourceKey(api, source) });
}

export function useEntry(source: FileSource, path: string): UseQueryResult<EntryDetails> {
  const api = useApi();
  return useQuery({
    queryKey: sourceKey(api, source, 'entry', path),
    queryFn: ({ signal }) =>
      api.json<EntryDetails>(`${source.api}/entry`, { params: { ...source.params, path }, signal }),
  });
}

/** A listing already says what an entry is, so opening it need not wait to ask again. */
export function useRememberEntry(source: FileSource): (entry: FileEntry) => void {
  const api = useApi();
  const queries = useQueryClient();
  return (entry) => {
    if (entry.type === 'symlink') return;
    queries.setQueryData<EntryDetails>(sourceKey(api, source, 'entry', entry.path), { entry, resolved: entry });
  };
}

export function useFolder(
  source: FileSource,
  path: string,
  { key: sort, order }: Sort<SortKey>,
): UseInfiniteQueryResult<InfiniteData<FolderPage>> {
  const api = useApi();
  return useInfiniteQuery({
    queryKey: sourceKey(api, source, 'folder', sort, order, path),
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

export function useUsage(source: FileSource, path: string): UseQueryResult<Usage> {
  const api = useApi();
  return useQuery({
    queryKey: sourceKey(api, source, 'usage', path),
    queryFn: ({ signal }) => api.json<Usage>(`${source.api}/usage`, { params: { ...source.params, path }, signal }),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
}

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
    queryKey: sourceKey(api, source, 'bytes', file.size, file.mtime, offset, end, file.path),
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
