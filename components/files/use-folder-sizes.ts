import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useApi } from '@/components/session/use-api';
import type { FolderSize } from '@/lib/files/space';
import { sourceQuery } from './queries';
import type { FileSource } from './source';

const REDRAW_MS = 100;

export interface FolderSizes {
  /** By path. A folder that is missing is unknown. */
  known: Map<string, FolderSize['totals']>;
  isMeasuring: boolean;
}

const NONE: FolderSizes['known'] = new Map();

/** The sizes of a folder's subfolders, as they arrive. Leaving the folder ends the measuring. */
export function useFolderSizes(source: FileSource, path: string, enabled: boolean): FolderSizes {
  const api = useApi();
  const queries = useQueryClient();
  const { data, isFetching } = useQuery({
    ...sourceQuery(api, source, path, ['folder-sizes'], enabled),
    async queryFn({ queryKey, signal }) {
      const known: FolderSizes['known'] = new Map();
      const show = (): void => {
        queries.setQueryData<FolderSizes['known']>(queryKey, (earlier = NONE) => new Map([...earlier, ...known]));
      };
      const redraw = setInterval(show, REDRAW_MS);
      try {
        const params = { ...source.params, path };
        for await (const size of api.lines<FolderSize>(`${source.api}/folder-sizes`, { params, signal }))
          known.set(size.path, size.totals);
      } finally {
        clearInterval(redraw);
      }
      return known;
    },
    refetchOnWindowFocus: false,
  });
  return { known: data ?? NONE, isMeasuring: isFetching };
}
