import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { usePathname } from 'next/navigation';
import { useApi, useSession } from '@/components/session/use-api';
import { setUrlParams } from '@/components/ui/use-url-state';
import type { Api } from '@/lib/api/client';
import { isWithin, parentPath } from '@/lib/files/path';
import { pathChanges } from '../entry-name';
import { readsFrom, takeAway } from '../going';
import { useRefreshFiles } from '../queries';
import type { FileSource } from '../source';
import { tidyPath } from '../use-open-path';

/** Binds are the host's own files, and are never changed. */
export const useCanEdit = (source: FileSource): boolean => !useSession().readOnly && source.volume !== undefined;

/** Reads the files and the volume's size again. */
export function useAfterEdit(source: FileSource): () => void {
  const api = useApi();
  const queries = useQueryClient();
  const refresh = useRefreshFiles(source);
  return () => {
    void refresh();
    void queries.invalidateQueries({ queryKey: api.key('measure') });
  };
}

/** Also a failed edit refreshes the page, since it may have been done in part. */
export function useEdit<Input = void, Reply = unknown>(
  source: FileSource,
  edit: (api: Api, input: Input) => Promise<Reply>,
  onDone: (reply: Reply) => void,
): UseMutationResult<Reply, Error, Input> {
  const api = useApi();
  const afterEdit = useAfterEdit(source);
  return useMutation({
    mutationFn: (input) => edit(api, input),
    onSuccess: (reply) => onDone(reply),
    onSettled: afterEdit,
  });
}

/**
 * An edit that renames or deletes `paths`, and resolves to the new path or to null. If one of them is open, the page
 * follows it to its new name, or goes to its folder.
 */
export function useTakeAway<Input = void>(
  source: FileSource,
  paths: string[],
  edit: (api: Api, input: Input) => Promise<string | null>,
  onDone: () => void,
): UseMutationResult<string | null, Error, Input> {
  const queries = useQueryClient();
  const page = usePathname();
  const hasLeft = (to: string | null): boolean => to === null || !paths.includes(to);
  return useEdit(
    source,
    (api, input) => takeAway(queries, readsFrom(api.context, source.volume, paths), () => edit(api, input), hasLeft),
    (to) => {
      onDone();
      const open = tidyPath(new URLSearchParams(location.search).get('path') ?? '/');
      const from = paths.find((path) => isWithin(open, path));
      if (from !== undefined && location.pathname === page)
        setUrlParams(pathChanges(to === null ? parentPath(from) : to + open.slice(from.length)));
    },
  );
}
