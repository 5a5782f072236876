import { withLocated } from '../../fs/locate';

/** A mount keeps hold of its source after the host has deleted or replaced it; `deleted` tells. */
export const statMounted = ({ root }: { root: string }): Promise<{ isFolder: boolean; deleted: boolean }> =>
  withLocated({ root, path: '/' }, ({ stats }) => ({ isFolder: stats.isDirectory(), deleted: stats.nlink === 0 }));
