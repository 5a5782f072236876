import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { useApi, useSession } from '@/components/session/use-api';
import type { Api } from '@/lib/api/client';
import { useRefreshFiles } from '../queries';
import { volumeOf, type FileSource } from '../source';

/** Binds are the host's own files, and are never changed. */
export const useCanEdit = (source: FileSource): boolean => !useSession().readOnly && volumeOf(source) !== undefined;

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
    // After the page has moved on, so that it does not ask for a path that is gone.
    onSettled: () => void setTimeout(afterEdit),
  });
}
