import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Params } from '@/lib/api/client';
import type { DownloadLink } from '@/lib/api/session';
import { useApi } from './use-api';

/** Hands a GET route to the browser through a one-time link, so that it streams to disk and never through the page. */
export function useDownload(): UseMutationResult<void, Error, { path: string; params?: Params }> {
  const api = useApi();
  return useMutation({
    async mutationFn({ path, params }) {
      const link = await api.post<DownloadLink>('/api/links', { url: api.url(path, params) });
      Object.assign(document.createElement('a'), { href: link.url, download: '' }).click();
    },
  });
}
