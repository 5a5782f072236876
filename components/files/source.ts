import type { Params } from '@/lib/api/client';
import type { Container } from '@/lib/host/model';

/** A tree of files that the API serves, such as a volume. */
export interface FileSource {
  /** The route under which `files`, `entry`, `usage`, `content` and `export` live. */
  api: string;
  /** Sent with every request. */
  params?: Params;
  /** Set if the source is a volume. */
  volume?: string;
  /** The name of the root. */
  label: string;
  /** Running containers that may be changing the files. */
  writers: Container[];
}
