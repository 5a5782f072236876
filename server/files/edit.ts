import type { Deletion, Move, NewFolder, PermissionChange } from '@/lib/files/edits';
import type { FileEntry } from '@/lib/files/model';
import type { Host } from '../host/host';
import { withFiles } from './access';
import { withEditSession } from './edit-session';

/* None of these stops when the client leaves: half a deletion or chown is worse than a whole one. */

export const makeFolder = (host: Host, volume: string, folder: NewFolder): Promise<{ entry: FileEntry }> =>
  withEditSession(host, volume, ({ agent, root }) => agent.call('makeFolder', { ...folder, root }));

export const moveEntry = (host: Host, volume: string, move: Move): Promise<{ entry: FileEntry }> =>
  withEditSession(host, volume, ({ agent, root }) => agent.call('moveEntry', { ...move, root }));

export const deleteEntries = (host: Host, volume: string, deletion: Deletion): Promise<{ deleted: number }> =>
  withEditSession(host, volume, ({ agent, root }) => agent.call('deleteEntries', { ...deletion, root }));

export const changePermissions = (host: Host, volume: string, change: PermissionChange): Promise<{ changed: number }> =>
  withEditSession(host, volume, ({ agent, root }) => agent.call('changePermissions', { ...change, root }));

export const findExisting = (host: Host, volume: string, paths: string[]): Promise<{ entries: FileEntry[] }> =>
  withFiles(host, { volume }, ({ agent, root }) => agent.call('findExisting', { paths, root }));
