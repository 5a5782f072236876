import type { Params } from '@/lib/api/client';
import type { Container } from '@/lib/host/model';

/** A tree of files that the API serves, such as a volume. */
export interface FileSource {
  /** The route under which `files`, `entry`, `usage`, `content` and `export` live. */
  api: string;
  /** Sent with every request. */
  params?: Params;
  /** The name of the root. */
  label: string;
  /** Running containers that may be changing the files. */
  writers: Container[];
}

/** The name of the volume, if the source is one. */
export function volumeOf({ api }: FileSource): string | undefined {
  const name = /^\/api\/volumes\/([^/]+)$/.exec(api)?.[1];
  return name && decodeURIComponent(name);
}
